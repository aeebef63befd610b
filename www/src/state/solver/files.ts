// Files are read here and their bytes sent to the worker, because WebKit on file:// lets no worker read a Blob.
import { MAX_INPUT_BYTES } from "../../storage/formats/limit";
import type { FileBytes, InputSource, WorkerInput } from "../../worker/sources";
import { callWorker, unlessCancelled, type WorkerApi } from "./client";

/** All of a file, or its first `limit` bytes. It has none if it is too large or cannot be read. */
export async function readFile(file: Blob, limit?: number): Promise<FileBytes> {
  const part = limit === undefined ? file : file.slice(0, limit);
  const buffer = part.size > MAX_INPUT_BYTES ? undefined : await part.arrayBuffer().catch(() => undefined);
  return { size: part.size, bytes: buffer && new Uint8Array(buffer) };
}

/** Like `ask`, for a call that takes a source. */
export function callWithSource<T>(
  source: InputSource,
  call: (worker: WorkerApi, sent: WorkerInput) => Promise<T>,
  limit?: number,
) {
  const askWith = (sent: WorkerInput) => callWorker((worker) => call(worker, sent));
  return "file" in source
    ? unlessCancelled(readFile(source.file, limit)).then((file) => file && askWith(file))
    : askWith(source);
}
