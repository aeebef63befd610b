import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

export default defineConfig({
  plugins: [viteSingleFile()],
  // Browsers refuse module workers on file://.
  worker: { format: "iife" },
  build: { modulePreload: false },
});
