const inside = (part: unknown) => (typeof part === "object" && part !== null ? Object.values(part) : []);

/** The buffers of the bytes in a call's arguments or its answer, which are handed over and not copied. */
export function transferableBuffers({ a: args = [], r: answer }: { a?: unknown[]; r?: unknown }) {
  const parts = [...args, answer].flatMap((part) => (part instanceof Uint8Array ? [part] : inside(part)));
  return parts.flatMap((part) => (part instanceof Uint8Array ? [part.buffer] : []));
}
