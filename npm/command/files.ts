// Reads and writes the files that the user names. An input named "-" is standard input.
import { createReadStream, fstatSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { MAX_INPUT_BYTES } from "../../www/src/storage/formats/limit";
import { rethrowAsUserError, UserError } from "./user-error";

/** Checks the size while it reads, because a pipe has no size in advance and may never end. */
export async function readInput(file: string): Promise<Uint8Array> {
  const name = file === "-" ? "standard input" : file;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      size += chunk.length;
      if (size > MAX_INPUT_BYTES) throw new UserError(`${name} is over the limit of ${MAX_INPUT_BYTES / 2 ** 20} MiB`);
      chunks.push(chunk);
    }
  } catch (error) {
    rethrowAsUserError(`cannot read ${name}`, error);
  }
  return Buffer.concat(chunks);
}

/** Compares the files themselves, so it also works for links, other spellings of a path, and `- < FILE`. */
export function isSameFile(file: string, out: string): boolean {
  try {
    const read = file === "-" ? fstatSync(0, { bigint: true }) : statSync(file, { bigint: true });
    const written = statSync(out, { bigint: true });
    return read.isFile() && read.dev === written.dev && read.ino === written.ino;
  } catch {
    // The output usually does not exist yet. Any other error is reported later, when the file is read or written.
    return false;
  }
}

export async function save(out: string, page: string): Promise<void> {
  await writeFile(out, page).catch((error) => rethrowAsUserError(`cannot write ${out}`, error));
}
