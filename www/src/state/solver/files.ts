// Passes an input to the worker. A file is read here, on the main thread, and only its bytes are sent, because WebKit on
// file:// does not let a worker read a Blob.
import { MAX_INPUT_BYTES } from "../../storage/formats/limit";
import type { FileBytes, InputSource, WorkerInput } from "../../worker/sources";
import { callWorker, unlessCancelled, type WorkerApi } from "./client";

/** Reads a whole file, or its first `limit` bytes. `bytes` is missing if the file is too large or cannot be read. */
export async function readFile(file: Blob, limit?: number): Promise<FileBytes> {
  const part = limit === undefined ? file : file.slice(0, limit);
  const buffer = part.size > MAX_INPUT_BYTES ? undefined : await part.arrayBuffer().catch(() => undefined);
  return { size: part.size, bytes: buffer && new Uint8Array(buffer) };
}

/** Like `callWorker`, for a call that takes an input. */
export async function callWithSource<T>(
  source: InputSource,
  call: (worker: WorkerApi, input: WorkerInput) => Promise<T>,
) {
  const input = "file" in source ? await unlessCancelled(readFile(source.file)) : source;
  return input && callWorker((worker) => call(worker, input));
}
