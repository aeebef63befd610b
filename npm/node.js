// The library's entry point for Node.js. It reads the wasm from disk, which is quicker than decoding the inlined copy.
import { readFileSync } from "node:fs";
import { initSync } from "./trucks.js";

initSync({ module: readFileSync(new URL("trucks_bg.wasm", import.meta.url)) });

export { Solution, solve } from "./trucks.js";
