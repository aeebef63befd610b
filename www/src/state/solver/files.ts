// Files are read here and their bytes sent to the worker, because WebKit on file:// lets no worker read a Blob.
import { LARGEST_INPUT } from "../../storage/formats/limit";
import type { Sent, SentFile, Source } from "../../worker/sources";
import { ask, type Remote, unlessAbandoned } from "./client";

/** All of a file, or its first `limit` bytes. It has none if it is too large or cannot be read. */
export async function read(file: Blob, limit?: number): Promise<SentFile> {
  const part = limit === undefined ? file : file.slice(0, limit);
  const buffer = part.size > LARGEST_INPUT ? undefined : await part.arrayBuffer().catch(() => undefined);
  return { size: part.size, bytes: buffer && new Uint8Array(buffer) };
}

/** Like `ask`, for a call that takes a source. */
export function askAbout<T>(source: Source, call: (worker: Remote, sent: Sent) => Promise<T>, limit?: number) {
  const askWith = (sent: Sent) => ask((worker) => call(worker, sent));
  return "file" in source
    ? unlessAbandoned(read(source.file, limit)).then((file) => file && askWith(file))
    : askWith(source);
}
