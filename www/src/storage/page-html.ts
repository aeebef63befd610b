// The page's own HTML, which Export needs in order to save a copy of the page. A page on file:// cannot fetch itself, so
// the document's nodes are noted when the script starts, before anything is drawn.
import { INPUT_ATTRIBUTE, PREVIEW_ATTRIBUTE } from "./formats/web-page";

let original: { head: Node[]; body: Node[]; input?: string } = { head: [], body: [] };

/** What a browser extension adds to the head has a class or an id, and none of our own elements there has one. */
const isFromExtension = (node: Node) => node instanceof Element && Boolean(node.className || node.id);
const copyOf = (node: Node) => node.cloneNode(true);
const isPreview = (node: Node) => node instanceof Element && node.hasAttribute(PREVIEW_ATTRIBUTE);

/** Call this before anything changes the document. It keeps copies, because a translator may change the title later. */
export function noteOriginalHtml() {
  const inputElement = document.querySelector<HTMLScriptElement>(`script[${INPUT_ATTRIBUTE}]`);
  inputElement?.remove();
  original = {
    head: [...document.head.childNodes].filter((node) => !isFromExtension(node)).map(copyOf),
    body: [...document.body.childNodes].filter((node) => !isPreview(node)).map(copyOf),
    input: inputElement?.text,
  };
}

/** Returns the input that is inside this file, if the file was saved by Export. */
export const embeddedInput = () => original.input;

function htmlOf(nodes: Node[]) {
  const template = document.createElement("template");
  template.content.append(...nodes.map(copyOf));
  return template.innerHTML;
}

/** The HTML of the built page, without any input or preview. */
export const pageHtml = () =>
  `<!doctype html>\n<html lang="en"><head>${htmlOf(original.head)}</head><body>${htmlOf(original.body)}</body></html>`;
