/** Whether the text could be put on the clipboard: a browser may refuse, or have none on this address. */
export async function copyText(text: string) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** The clipboard's text, or nothing where the browser refuses. */
export const readClipboard = async () => navigator.clipboard?.readText?.().catch(() => undefined);
