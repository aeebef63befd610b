// The real wasm module, for unit tests whose numbers must come from Rust. www/pkg must have been built.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { generate, initSync, Session } from "../pkg/trucks.js";

initSync({ module: readFileSync(join(import.meta.dirname, "../pkg/trucks_bg.wasm")) });

/** Reads and solves an input. */
export const solve = (text: string) => new Session(new TextEncoder().encode(text));

/** The input that `trucks gen` makes for this shape. */
export const generated = (shape: string, trucks: number, cities = 400, seed = 1) =>
  new TextDecoder().decode(generate(shape, String(cities), String(trucks), String(seed)));
