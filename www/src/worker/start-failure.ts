// Finds out why the wasm module did not start, so that the page can name the cause. The function runs in the worker,
// and the page also uses the types.

/** Why the solver cannot start. Only the page can find "noWorker", because then the worker's code never runs. */
export type StartFailure = "noWorker" | "noWasm" | "wasmForbidden" | "noSimd" | "oldBrowser" | "unknown";

/** The worker's first message. */
export type StartReport = { start: "ready" | StartFailure };

/** The smallest valid module: only the magic number and the version. */
const EMPTY_MODULE = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
/** A module that declares one type, a function that returns a vector (0x7b). It is valid only where SIMD exists. */
const SIMD_MODULE = [...EMPTY_MODULE, 1, 5, 1, 0x60, 0, 1, 0x7b];

export function findStartFailure(): StartFailure {
  if (typeof WebAssembly === "undefined") return "noWasm";
  try {
    new WebAssembly.Module(new Uint8Array(EMPTY_MODULE));
  } catch {
    return "wasmForbidden";
  }
  if (!WebAssembly.validate(new Uint8Array(SIMD_MODULE))) return "noSimd";
  return typeof DecompressionStream === "undefined" ? "oldBrowser" : "unknown";
}
