// Prints the webdriver.json that `wasm-pack test` reads.
import { chromiumOptions } from "./chromium.js";

const { executablePath: binary, args } = chromiumOptions;
// Chromium's sandbox refuses to start as root.
const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
console.log(JSON.stringify({ "goog:chromeOptions": { binary, args: [...args, ...asRoot] } }));
