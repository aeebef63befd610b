// Turns a source into bytes or text, in the worker.

import type { Refusal } from "../../pkg/trucks.js";
import { checkSize, decode, generate, loneNumber } from "../../pkg/trucks.js";
import type { Recipe } from "../storage/formats/view-state";

/** An input. */
export type InputSource = ({ text: string } | { file: Blob } | { recipe: Recipe }) & {
  /** Whether it came from the page or a link, and so is not the user's own work. */
  isExample?: boolean;
  /** Whether it is inside this exported page, which keeps it. */
  isEmbedded?: boolean;
  /** The files of one number that came with it. */
  answers?: { name: string; number: string }[];
};

/** A file as the worker gets it. */
export type FileBytes = { size: number; bytes?: Uint8Array<ArrayBuffer> };
export type WorkerInput = { text: string } | FileBytes | { recipe: Recipe };

/** Runs something that may throw a refusal. An Error is a crash, and goes on up. */
export function orRefusal<T>(attempt: () => T): T | { refusal: Refusal } {
  try {
    return attempt();
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    return { refusal: thrown as Refusal };
  }
}

/** Most inputs are ASCII, and for those `encodeInto`, a few thousand lines at a time, takes a third of the time. */
function encode(text: string) {
  const [encoder, bytes] = [new TextEncoder(), new Uint8Array(text.length + 64)];
  let size = 0;
  for (let at = 0; at < text.length; ) {
    // A cut at a line's end never parts the two halves of a character.
    const end = text.indexOf("\n", at + 32_000) + 1 || text.length;
    const { read, written } = encoder.encodeInto(text.slice(at, end), bytes.subarray(size));
    if (at + read < end) return encoder.encode(text);
    [at, size] = [end, size + written];
  }
  return bytes.subarray(0, size);
}

function contentOf({ size, bytes }: FileBytes) {
  checkSize(size);
  if (bytes) return bytes;
  throw { message: "The file cannot be read: it may be a folder, or have changed since you opened it." };
}

/** All of a source's bytes, or the first `limit` of a recipe's. May throw a refusal. */
export function bytesOf(source: WorkerInput, limit?: number): Uint8Array<ArrayBuffer> {
  if ("text" in source) return encode(source.text);
  if ("size" in source) return contentOf(source);
  const { shape, cities, trucks, seed } = source.recipe;
  // A link may hold anything.
  if ([shape, cities, trucks, seed].some((flag) => typeof flag !== "string"))
    throw { message: "the generator's flags are incomplete" };
  return generate(shape, cities, trucks, seed, limit) as Uint8Array<ArrayBuffer>;
}

/** The text of a source's first bytes, and whether that is all of it. */
export function preview(source: WorkerInput, limit: number): { text: string; whole: boolean; refusal?: Refusal } {
  const start = orRefusal(() => bytesOf(source, limit));
  return "refusal" in start
    ? { text: "", whole: false, ...start }
    : { text: decode(start), whole: start.length < limit };
}

/** For each file, its number if it holds one and nothing else. */
export const loneNumbers = (files: FileBytes[]) => files.map(({ bytes }) => bytes && loneNumber(bytes)?.toString());
