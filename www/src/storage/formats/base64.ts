// The browser's own coders are many times quicker, where it has them.

/** A multiple of three, so that the pieces can be joined. */
const PIECE = 3 * 4096;

export function fromBase64(base64: string) {
  if (typeof Uint8Array.fromBase64 === "function") return Uint8Array.fromBase64(base64);
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}

function toBase64(bytes: Uint8Array) {
  if (typeof bytes.toBase64 === "function") return bytes.toBase64();
  const pieces = [];
  for (let at = 0; at < bytes.length; at += PIECE)
    pieces.push(btoa(String.fromCharCode(...bytes.subarray(at, at + PIECE))));
  return pieces.join("");
}

export const fromBase64Url = (text: string) => fromBase64(text.replaceAll("-", "+").replaceAll("_", "/"));

export const toBase64Url = (bytes: Uint8Array) =>
  toBase64(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
