// Turns a source into bytes or text, in the worker.
/** @import { Source } from "../state/store.js" */
import { checkSize, decode } from "../../pkg/trucks.js";

/**
 * @param {Blob} blob
 * @returns {Uint8Array}
 */
function read(blob) {
  try {
    // @ts-expect-error: only workers have FileReaderSync, and the page is checked against the DOM's types.
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob));
  } catch {
    throw { message: "The file cannot be read: it may be a folder, or have changed since you opened it." };
  }
}

/**
 * Throws a refusal.
 * @param {Source} source
 */
export function bytesOf(source) {
  if ("text" in source) return new TextEncoder().encode(source.text);
  checkSize(source.file.size);
  return read(source.file);
}

/**
 * The text of a source's first bytes, and whether that is all of it.
 * @param {Exclude<Source, { text: string }>} source
 * @param {number} limit
 */
export function preview(source, limit) {
  try {
    return { text: decode(read(source.file.slice(0, limit))), whole: source.file.size <= limit };
  } catch {
    // Loading it will say why.
    return { text: "", whole: false };
  }
}
