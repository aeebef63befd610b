// scripts/dev uses the page's own configuration, and adds the plugin that rebuilds the wasm.
import { join } from "node:path";
import { mergeConfig } from "vite";
import pageConfig from "../../../www/vite.config.js";
import { rebuildWasm } from "./rebuild-wasm.js";

const project = join(import.meta.dirname, "../../..");

// Vite would otherwise clear the terminal, and a Rust error with it.
export default mergeConfig(pageConfig, { plugins: [rebuildWasm(project)], clearScreen: false });
