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

/** Returns the clipboard's text, or undefined if the browser does not allow reading it. */
export const readClipboard = async () => navigator.clipboard?.readText?.().catch(() => undefined);
