// An input and its view as one word of text, which a link or a web page carries. docs/stored-formats.md has the format.
import { fromBase64Url, toBase64Url } from "./base64";
import { MAX_INPUT_BYTES } from "./limit";
import { parseViewState, type Recipe, type ViewState } from "./view-state";

const VERSION = 3;
const LONGEST_HEAD = 24_000;
/** A stream inflates all that it is given before anyone can stop it, up to a thousandfold, so it gets little at once. */
const SLICE = 16 * 1024;

export type FragmentHeader = ViewState & { recipe?: Recipe };
export type FragmentError = "damaged" | "newer" | "tooLarge";

type Bytes = Uint8Array<ArrayBuffer>;

function* slicesOf(parts: Bytes[]) {
  for (const part of parts) for (let at = 0; at < part.length; at += SLICE) yield part.subarray(at, at + SLICE);
}

/** Runs bytes through a stream, or gives up once more than `most` have come out. */
async function pump(parts: Bytes[], stream: CompressionStream | DecompressionStream, most: number) {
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
  for (let size = 0; size <= most; ) {
    const { value, done } = await reader.read();
    if (done) return joined(pieces, size);
    pieces.push(value);
    size += value.length;
  }
  await reader.cancel();
}

function joined(pieces: Uint8Array[], size: number) {
  const whole = new Uint8Array(size);
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** The fragment is empty if that would hold more than `most` compressed bytes. */
export async function toFragment(head: FragmentHeader, input: Uint8Array, most = Infinity): Promise<string> {
  const line = new TextEncoder().encode(`${JSON.stringify(head)}\n`);
  const packed = await pump([line, input as Bytes], new CompressionStream("deflate"), most);
  // What version 1 can hold stays that, so that it opens in older copies of the page too.
  return packed ? `v${head.lesson ? VERSION : 1}.${toBase64Url(packed)}` : "";
}

export async function fromFragment(
  fragment: string,
): Promise<FragmentHeader & { input?: Bytes; fault?: FragmentError }> {
  const [prefix = "", version] = /^v(\d+)\./.exec(fragment) ?? [];
  if (Number(version) > VERSION) return { fault: "newer" };
  if (!Number(version)) return { fault: "damaged" };
  try {
    const packed = fromBase64Url(fragment.slice(prefix.length));
    const bytes = await pump([packed], new DecompressionStream("deflate"), LONGEST_HEAD + MAX_INPUT_BYTES);
    if (!bytes) return { fault: "tooLarge" };
    const end = bytes.subarray(0, LONGEST_HEAD).indexOf(10);
    const head = JSON.parse(new TextDecoder().decode(bytes.subarray(0, Math.max(0, end))));
    return { ...parseViewState(head), recipe: head.recipe, input: bytes.subarray(end + 1) };
  } catch {
    return { fault: "damaged" };
  }
}
