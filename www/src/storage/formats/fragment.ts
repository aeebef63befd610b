// Encodes an input and the state of the view as a fragment, and decodes it again. A fragment is the text after the `#`
// of a share link, and an exported web page holds one too.
//
// A fragment is a version such as `v1.`, followed by compressed bytes in base64url. Those bytes are a header, which is
// one line of JSON, and then the input. docs/stored-formats.md describes the format.

import { fromBase64Url, toBase64Url } from "./base64";
import { MAX_INPUT_BYTES } from "./limit";
import { parseView, type Recipe, type StoredView } from "./view-state";

/** The newest version of the format that this page can read and write. */
const VERSION = 3;
const MAX_HEADER_BYTES = 24_000;
/**
 * A stream gets its input in slices of this size. Decompression can make a slice a thousand times larger and cannot be
 * stopped in the middle of one, so small slices keep a bad link from filling the memory.
 */
const SLICE_BYTES = 16 * 1024;
const NEWLINE_BYTE = 0x0a;

/**
 * What a fragment holds besides the input's bytes. A generated input has a `recipe` and no bytes. `isEdited` is that of
 * the input's source.
 */
export type FragmentHeader = StoredView & { recipe?: Recipe; isEdited?: boolean };
/** Why a fragment cannot be opened: it is damaged, a newer page wrote it, or its input is too large. */
export type FragmentError = "damaged" | "newer" | "tooLarge";

type Bytes = Uint8Array<ArrayBuffer>;

function* slicesOf(parts: Bytes[]) {
  for (const part of parts) {
    for (let offset = 0; offset < part.length; offset += SLICE_BYTES) yield part.subarray(offset, offset + SLICE_BYTES);
  }
}

/**
 * Compresses or decompresses `parts` as one sequence of bytes. Returns undefined as soon as the output is longer than
 * `maxBytes`.
 */
async function transformWithLimit(parts: Bytes[], stream: CompressionStream | DecompressionStream, maxBytes: number) {
  const slices = slicesOf(parts);
  const source = new ReadableStream({
    pull(controller) {
      const { value } = slices.next();
      if (value) controller.enqueue(value);
      else controller.close();
    },
  });
  const reader = source.pipeThrough(stream).getReader();
  const pieces: Uint8Array[] = [];
  let size = 0;
  while (size <= maxBytes) {
    const { value, done } = await reader.read();
    if (done) return concatenate(pieces, size);
    pieces.push(value);
    size += value.length;
  }
  await reader.cancel();
}

function concatenate(pieces: Uint8Array[], size: number) {
  const whole = new Uint8Array(size);
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

/** Encodes a header and an input. Returns an empty string if they compress to more than `maxBytes`. */
export async function toFragment(header: FragmentHeader, input: Uint8Array, maxBytes = Infinity): Promise<string> {
  const headerLine = new TextEncoder().encode(`${JSON.stringify(header)}\n`);
  const compressed = await transformWithLimit([headerLine, input as Bytes], new CompressionStream("deflate"), maxBytes);

  if (!compressed) return "";
  // Only the lesson needs the newest version. Other links use version 1, so that older copies of the page open them.
  const version = header.lesson ? VERSION : 1;
  return `v${version}.${toBase64Url(compressed)}`;
}

/** Decodes a fragment of any known version. It does not throw: if the fragment cannot be opened, `fault` says why. */
export async function fromFragment(
  fragment: string,
): Promise<FragmentHeader & { input?: Bytes; fault?: FragmentError }> {
  const [prefix = "", version] = /^v(\d+)\./.exec(fragment) ?? [];
  if (Number(version) > VERSION) return { fault: "newer" };
  if (!Number(version)) return { fault: "damaged" };
  try {
    const compressed = fromBase64Url(fragment.slice(prefix.length));
    const bytes = await transformWithLimit(
      [compressed],
      new DecompressionStream("deflate"),
      MAX_HEADER_BYTES + MAX_INPUT_BYTES,
    );
    if (!bytes) return { fault: "tooLarge" };
    const headerEnd = bytes.subarray(0, MAX_HEADER_BYTES).indexOf(NEWLINE_BYTE);
    if (headerEnd < 0) return { fault: "damaged" };
    const header = JSON.parse(new TextDecoder().decode(bytes.subarray(0, headerEnd)));
    const isEdited = header.isEdited === true || undefined;
    return { ...parseView(header), recipe: header.recipe, isEdited, input: bytes.subarray(headerEnd + 1) };
  } catch {
    return { fault: "damaged" };
  }
}
