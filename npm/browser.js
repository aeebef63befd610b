// The library's entry point for browsers. The wasm is inlined, because some bundlers would lose a separate file. It is
// started without waiting, because a worker that waits during its imports misses the first messages sent to it.
import { initSync } from "./trucks.js";
import base64 from "./wasm.js";

initSync({ module: Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)) });

export { Solution, solve } from "./trucks.js";
