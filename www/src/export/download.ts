// Lets the user save a file that the page has made, by clicking a temporary link to it.

/** No event says when the browser has finished reading the file, so its URL is kept for this long. */
const URL_LIFETIME_MS = 60_000;

/** The page around a frame can block the frame's downloads, and the frame is not told. */
export const mayBlockDownloads = () => window.self !== window.top;

export function download(fileName: string, content: Blob) {
  const url = URL.createObjectURL(content);
  const link = document.createElement("a");
  link.href = url;
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(url), URL_LIFETIME_MS);
}
