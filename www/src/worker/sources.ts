// Defines the forms that an input can have (a text, a file or a recipe for the generator), and converts each of them to
// the bytes that the Rust code reads. The page uses the quick ones too, through state/solver/rust.ts.

import type { Refusal } from "../../pkg/trucks.js";
import { checkSize, decode, generate, loneNumber } from "../../pkg/trucks.js";
import type { Recipe } from "../storage/formats/view-state";

/** An input as the page holds it: a text, a file, or the flags from which the generator makes it. */
export type InputSource = ({ text: string } | { file: Blob } | { recipe: Recipe }) & {
  /** Whether the input is an example that the page offers. A new tab has no use for it once it is replaced. */
  isExample?: boolean;
  /** Whether the input is embedded in this exported page. Such an input is not saved, because the file keeps it. */
  isEmbedded?: boolean;
  /** Whether the user has changed the text. An expected answer in it is then not about this problem. */
  isEdited?: boolean;
  /** The answer files that were opened with the input. Each of them holds one number. */
  answers?: { name: string; number: string }[];
};

/** A file that the page has read for the worker. `bytes` is absent if the file is too large or cannot be read. */
export type FileBytes = { size: number; bytes?: Uint8Array<ArrayBuffer> };
/** An input as it is sent to the worker. It has bytes in place of a file. */
export type WorkerInput = { text: string } | FileBytes | { recipe: Recipe };

/**
 * Runs `attempt`, and returns the `Refusal` that it throws, if any. A `Refusal` is a plain object that says why an
 * input is not valid. A thrown `Error` means a crash, and is thrown again.
 */
export function orRefusal<T>(attempt: () => T): T | { refusal: Refusal } {
  try {
    return attempt();
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    return { refusal: thrown as Refusal };
  }
}

const ENCODED_CHUNK_LENGTH = 32_000;
/** Room for the extra bytes of a few characters that are not ASCII. */
const SPARE_BYTES = 64;

/**
 * Encodes a text as UTF-8. Most inputs are ASCII, and for those `encodeInto` on small chunks is much quicker than one
 * call of `encode`. That makes a full-size paste more than a tenth quicker in the benchmark.
 */
function encode(text: string) {
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(text.length + SPARE_BYTES);
  let size = 0;
  for (let start = 0; start < text.length; ) {
    // A chunk ends at the end of a line, so it never splits a character that takes two UTF-16 units.
    const end = text.indexOf("\n", start + ENCODED_CHUNK_LENGTH) + 1 || text.length;
    const { read, written } = encoder.encodeInto(text.slice(start, end), bytes.subarray(size));
    const isBufferFull = start + read < end;
    if (isBufferFull) return encoder.encode(text);
    start = end;
    size += written;
  }
  return bytes.subarray(0, size);
}

/** Returns a file's bytes. Throws a `Refusal` if the file is too large or could not be read. */
function bytesOfFile({ size, bytes }: FileBytes) {
  checkSize(size);
  if (bytes) return bytes;
  throw { message: "The file cannot be read. It may be a folder, or it may have changed since you opened it." };
}

/**
 * Returns the bytes of an input, or throws a `Refusal`. `limit` applies only to a recipe, and stops the generator after
 * that many bytes.
 */
export function bytesOf(source: WorkerInput, limit?: number): Uint8Array<ArrayBuffer> {
  if ("text" in source) return encode(source.text);
  if ("size" in source) return bytesOfFile(source);
  const { shape, cities, trucks, seed } = source.recipe;
  // The recipe may come from a link, which can hold any JSON, so its types must be checked.
  if ([shape, cities, trucks, seed].some((flag) => typeof flag !== "string"))
    throw { message: "the generator's flags are incomplete" };
  return generate(shape, cities, trucks, seed, limit) as Uint8Array<ArrayBuffer>;
}

/**
 * Returns the beginning of an input as text for the editor, and whether that is the `whole` input. The caller must
 * already have cut a file to `limit` bytes.
 */
export function preview(source: WorkerInput, limit: number): { text: string; whole: boolean } {
  const bytes = orRefusal(() => bytesOf(source, limit));
  if ("refusal" in bytes) return { text: "", whole: false };
  return { text: decode(bytes), whole: bytes.length < limit };
}

/** Returns a file's number if it holds one number and nothing else. Such a file is a test's answer. */
export const loneNumberIn = ({ bytes }: FileBytes) => bytes && loneNumber(bytes)?.toString();
