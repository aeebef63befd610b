// What the page says when the solver cannot start at all: the cause, and what the user can do about it.
import type { StartFailure } from "../../worker/start-failure";

const ASK_THE_HOST = "Download this page and open the file, or ask the site's owner to allow";

const EXPLANATIONS: Record<StartFailure, string> = {
  noWorker: `It needs a Web Worker, and this site or this browser does not allow one. ${ASK_THE_HOST} "worker-src blob:". If that does not help, use another browser.`,
  noWasm:
    "It needs WebAssembly, which is turned off in this browser. A strict security mode, such as Lockdown Mode, can do that. Allow WebAssembly for this page and reload it, or use another browser.",
  wasmForbidden: `It needs WebAssembly, which this site's security policy forbids. ${ASK_THE_HOST} "wasm-unsafe-eval".`,
  noSimd:
    "It needs WebAssembly with SIMD (vector instructions), which this browser or computer does not have. Use a newer browser, or another computer.",
  oldBrowser: "This browser is too old. Use Chrome 109, Firefox 115, Safari 16.4, or a newer one.",
  unknown: "It failed twice before it read any input. Close other tabs and reload this page, or use another browser.",
};

export const explainStartFailure = (failure: StartFailure) =>
  `The solver cannot start. ${EXPLANATIONS[failure]} Your input is kept.`;
