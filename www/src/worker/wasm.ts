// Starts the wasm module. The module is inlined in the page because the page is a single file.
import { generate, initSync, Session } from "../../pkg/trucks.js";
import gzippedWasm from "../../pkg/trucks_bg.wasm?gzip";
import { fromBase64 } from "../storage/formats/base64";

export async function startWasm() {
  const unzipped = new Response(fromBase64(gzippedWasm)).body?.pipeThrough(new DecompressionStream("gzip"));
  const module = new WebAssembly.Module(await new Response(unzipped).arrayBuffer());
  // No profiler shows the wasm memory by name. This global lets a person or a test look for a leak.
  Object.assign(globalThis, { wasmMemory: initSync({ module }).memory });
  return module;
}

/**
 * Solves a generated input of full size, and throws the result away. A browser optimises a wasm loop only after it has
 * run for a while, and the system provides memory only when it is first written. Doing both in advance makes the first
 * full-size paste more than a tenth quicker in the benchmark.
 */
export const warmUp = () => new Session(generate("random", "400", "250000", "1")).free();
