// Reads and writes the clipboard without throwing. A browser may refuse access to the clipboard, and it offers none at
// all to a page that is served over plain HTTP.

/** Puts text on the clipboard, and returns whether that worked. */
export async function copyText(text: string) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * Like `copyText`, for a text that is still being made. WebKit allows a write only while it handles the click, so call
 * this before any `await`. If no text comes, the clipboard stays as it is.
 */
export async function copyLaterText(later: Promise<string | undefined>) {
  const blob = later.then((text) => (text ? new Blob([text], { type: "text/plain" }) : Promise.reject()));
  // A browser that refuses the write never looks at the blob, and so would report its failure as unhandled.
  blob.catch(() => {});
  try {
    // Firefox 115 has no ClipboardItem, but it allows a write for a few seconds after a click.
    if (!globalThis.ClipboardItem) return await copyText(await (await blob).text());
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    return true;
  } catch {
    return false;
  }
}

/** Returns the clipboard's text, or undefined if the browser does not allow reading it. */
export const readClipboard = async () => navigator.clipboard?.readText?.().catch(() => undefined);
