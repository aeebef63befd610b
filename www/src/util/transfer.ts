// Finds the byte arrays in a message between the page and the worker. `postMessage` can then transfer their buffers
// instead of copying them, which matters for an input of many megabytes.

/** A message of the birpc library. A call has its arguments in `a`, and a response has its result in `r`. */
export type RpcMessage = { a?: unknown[]; r?: unknown };

/** Returns the value itself if it is a byte array, and otherwise those of its own properties that are. */
function byteArraysIn(value: unknown): Uint8Array[] {
  if (value instanceof Uint8Array) return [value];
  if (typeof value !== "object" || value === null) return [];
  return Object.values(value).filter((property) => property instanceof Uint8Array);
}

export function transferableBuffers({ a: args = [], r: result }: RpcMessage) {
  return [...args, result].flatMap(byteArraysIn).map((bytes) => bytes.buffer);
}
