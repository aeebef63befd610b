import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { finishPage, LICENCES_FILE } from "./finish-page.js";
import { highlightCpp } from "./highlight-cpp.js";

/**
 * Imports `file?gzip` as a string: the file, gzipped and then in base64. The wasm module is inlined like this, which
 * makes the page, and every exported copy of it, about a quarter smaller than plain base64 does.
 * @returns {import("vite").Plugin}
 */
const gzipImports = () => ({
  name: "gzip-imports",
  enforce: "pre",
  load(id) {
    if (!id.endsWith("?gzip")) return;
    const path = id.replace("?gzip", "");
    this.addWatchFile(path);
    return `export default "${gzipSync(readFileSync(path), { level: 9 }).toString("base64")}"`;
  },
});

/**
 * The oldest supported browsers. Vite rewrites newer syntax for them in the script, the worker and the styles. It adds
 * no missing built-in function, so `lib` in tsconfig.json refuses those. Safari 16.4 is the first with wasm's SIMD.
 */
const OLDEST_BROWSERS = ["chrome109", "firefox115", "safari16.4", "ios16.4"];

export default defineConfig({
  plugins: [gzipImports(), highlightCpp(), viteSingleFile(), finishPage()],
  worker: { plugins: () => [gzipImports()] },
  build: {
    target: OLDEST_BROWSERS,
    // The page is one file, so there is nothing to preload.
    modulePreload: false,
    license: { fileName: LICENCES_FILE },
  },
});
