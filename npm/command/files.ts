// The files that the user names. An input named "-" is standard input.
import { createReadStream, fstatSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { MAX_INPUT_BYTES } from "../../www/src/storage/formats/limit";
import { Refusal, refuse } from "./refusal";

/** Counts as it reads, since a pipe has no size to ask for, and may never end. */
export async function readInput(file: string): Promise<Uint8Array> {
  const name = file === "-" ? "standard input" : file;
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    for await (const piece of file === "-" ? process.stdin : createReadStream(file)) {
      size += piece.length;
      if (size > MAX_INPUT_BYTES) throw new Refusal(`${name} is over the limit of ${MAX_INPUT_BYTES / 2 ** 20} MiB`);
      pieces.push(piece);
    }
  } catch (error) {
    refuse(`cannot read ${name}`, error);
  }
  return Buffer.concat(pieces);
}

/** Sees through links, other spellings of a path, and `- < FILE`. */
export function isSameFile(file: string, out: string): boolean {
  try {
    const read = file === "-" ? fstatSync(0, { bigint: true }) : statSync(file, { bigint: true });
    const written = statSync(out, { bigint: true });
    return read.isFile() && read.dev === written.dev && read.ino === written.ino;
  } catch {
    // A missing output is usual, and any other fault is told by reading or writing.
    return false;
  }
}

export async function save(out: string, page: string): Promise<void> {
  await writeFile(out, page).catch((error) => refuse(`cannot write ${out}`, error));
}
