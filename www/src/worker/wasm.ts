// Starts the wasm module that is inlined in the page. Fetching, even a data: URL, is refused on file://.

import { generate, initSync, Session } from "../../pkg/trucks.js";
// @ts-expect-error: vite.config.js defines this kind of import.
import base64 from "../../pkg/trucks_bg.wasm?gzip";
import { fromBase64 } from "../storage/formats/base64";

async function start() {
  const gzip = new Response(fromBase64(base64)).body;
  const module = await new Response(gzip?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  // For whoever looks for a leak: no profiler shows this memory by name.
  Object.assign(globalThis, { wasmMemory: initSync({ module }).memory });
  rehearse();
}

/** A browser compiles each wasm function when it is first called. That is best done while the page is still starting. */
function rehearse() {
  const session = new Session(generate("random", "7", "6", "1"));
  session.summary();
  session.detail(0);
  session.free();
}

/**
 * A browser optimises a wasm loop only after it has run for a while, and the system provides memory only when it is
 * first written. Both are too late for the first large paste.
 */
export const warmUp = () => new Session(generate("random", "400", "250000", "1")).free();

/** A failure is reported as an error event, which the page takes as the worker's death. */
export const started = start().catch(reportError);
