// This page as it was loaded, before anything was drawn on it. On file:// it could not fetch itself later.
import { INPUT_ATTRIBUTE } from "./formats/web-page";

/** index.html notes them as soon as the file is read, so that what extensions add after that is not among them. */
declare const loadedNodes: { head: Node[]; body: Node[] };

const carrier = document.querySelector<HTMLScriptElement>(`script[${INPUT_ATTRIBUTE}]`);
carrier?.remove();

/** The input inside, if this is an exported page. */
export const embeddedInput = carrier?.text;

/** What a browser's extensions add while the page loads has a class or an id, and nothing in our head has. */
const head = loadedNodes.head.filter((node) => !(node instanceof Element && (node.className || node.id)));
const body = markupOf(loadedNodes.body.filter((node) => node !== carrier));

function markupOf(nodes: Node[]) {
  const copy = document.createElement("template");
  copy.content.append(...nodes.map((node) => node.cloneNode(true)));
  return copy.innerHTML;
}

export const pageHtml = () =>
  `<!doctype html>\n<html lang="en"><head>${markupOf(head)}</head><body>${body}</body></html>`;
