// The page's own HTML, which Export needs in order to save a copy of the page. A page on file:// cannot fetch itself, so
// this module notes the document's nodes when the script starts, before anything is drawn.
import { INPUT_ATTRIBUTE, PREVIEW_ATTRIBUTE } from "./formats/web-page";

const inputElement = document.querySelector<HTMLScriptElement>(`script[${INPUT_ATTRIBUTE}]`);
inputElement?.remove();

/** The input that is inside this file, if the file was saved by Export. */
export const embeddedInput = inputElement?.text;

/** What a browser extension adds to the head has a class or an id, and none of our own elements there has one. */
const isFromExtension = (node: Node) => node instanceof Element && Boolean(node.className || node.id);
const copyOf = (node: Node) => node.cloneNode(true);
const isPreview = (node: Node) => node instanceof Element && node.hasAttribute(PREVIEW_ATTRIBUTE);

// These are copies, because a translator may change the title later.
const headNodes = [...document.head.childNodes].filter((node) => !isFromExtension(node)).map(copyOf);
const bodyHtml = htmlOf([...document.body.childNodes].filter((node) => !isPreview(node)));

function htmlOf(nodes: Node[]) {
  const template = document.createElement("template");
  template.content.append(...nodes.map(copyOf));
  return template.innerHTML;
}

/** The HTML of the built page, without any input or preview. */
export const pageHtml = () =>
  `<!doctype html>\n<html lang="en"><head>${htmlOf(headNodes)}</head><body>${bodyHtml}</body></html>`;
