// The Rust functions that answer small questions, such as whether a paste is a whole input. They run on the main thread,
// in a second instance of the worker's wasm module, so they answer at once and nothing can happen in between.
import { signal } from "@preact/signals";
import init from "../../../pkg/trucks.js";
import * as quickFunctions from "../../worker/quick-functions";

/** It is undefined until the first worker has started, and stays so if the solver cannot start. */
export const rust = signal<typeof quickFunctions>();

export async function startRust(module: WebAssembly.Module) {
  await init({ module_or_path: module });
  rust.value = quickFunctions;
}
