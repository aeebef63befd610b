// Converts between bytes and base64. Share links use base64url, the variant that is safe in an address.
//
// The built-in methods of Uint8Array are many times faster than `atob` and `btoa`, so they are used where they exist.

/**
 * Bytes are encoded in chunks, because a function call takes only a limited number of arguments. The size is a multiple
 * of three, so that a chunk's base64 has no padding and the chunks can be joined.
 */
const CHUNK_BYTES = 3 * 4096;

export function fromBase64(base64: string) {
  if (typeof Uint8Array.fromBase64 === "function") return Uint8Array.fromBase64(base64);
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

function toBase64(bytes: Uint8Array) {
  if (typeof bytes.toBase64 === "function") return bytes.toBase64();
  const chunks = [];
  for (let index = 0; index < bytes.length; index += CHUNK_BYTES)
    chunks.push(btoa(String.fromCharCode(...bytes.subarray(index, index + CHUNK_BYTES))));
  return chunks.join("");
}

export const fromBase64Url = (text: string) => fromBase64(text.replaceAll("-", "+").replaceAll("_", "/"));

export const toBase64Url = (bytes: Uint8Array) =>
  toBase64(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
