// The Rust functions that answer small questions, such as whether a paste is a whole input. They run on the main thread,
// in a second instance of the worker's wasm module, so they answer at once and nothing can happen in between.
import { signal } from "@preact/signals";
import init, {
  checkOutput,
  checkRecipe,
  countFix,
  edit,
  isAnInput,
  isLoneNumber,
  numberUpTo,
  programTests,
  shapes,
} from "../../../pkg/trucks.js";
import { loneNumberIn, preview } from "../../worker/sources";

const FUNCTIONS = {
  checkOutput,
  checkRecipe,
  countFix,
  edit,
  isAnInput,
  isLoneNumber,
  loneNumberIn,
  numberUpTo,
  preview,
  programTests,
  shapes,
};

/** It is undefined until the first worker has started, and stays so if the solver cannot start. */
export const rust = signal<typeof FUNCTIONS>();

export async function startRust(module: WebAssembly.Module) {
  await init({ module_or_path: module });
  rust.value = FUNCTIONS;
}
