// Writes the preview of an exported page: its answer and its picture as plain HTML, for a viewer that runs no script.
import type { VNode } from "preact";
import type { Summary } from "../../pkg/trucks.js";
import { standaloneSvg } from "./picture-file";
import { answerText } from "./slide";

function element(tag: string, ...children: (Node | string)[]) {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}

export function previewHtml(summary: Summary, slide: VNode) {
  const { headline, explanation } = answerText(summary);
  // The picture is inline SVG, because a host or a mail program may forbid images with a data: address. It takes the
  // viewer's theme where the page's styles apply, and otherwise keeps the colours that it has now.
  const picture = standaloneSvg(slide);
  const parts = [
    element("p", "This file also holds the answer and the picture from when it was saved."),
    element("h2", headline),
    element("p", explanation),
    element("figure", picture),
  ];
  return parts.map((part) => part.outerHTML).join("");
}
