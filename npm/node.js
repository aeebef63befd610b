// Node.js cannot fetch a file, so the module is read from disk.
import { readFileSync } from "node:fs";
import { initSync } from "./trucks.js";

initSync({ module: readFileSync(new URL("trucks_bg.wasm", import.meta.url)) });

export { Solution, solve } from "./trucks.js";
