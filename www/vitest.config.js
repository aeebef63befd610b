import { defineConfig, mergeConfig } from "vitest/config";
import viteConfig from "./vite.config.js";

export default mergeConfig(
  viteConfig,
  defineConfig({
    // The packages are installed in the root of the repository, so the cache goes there too.
    cacheDir: "../node_modules/.vite",
    test: {
      include: ["src/**/*.test.ts"],
      // By default Vitest leaves one core unused, which on a small machine is half of them.
      maxWorkers: "100%",
      // These limits only end a test that hangs, so they leave room for a slow machine.
      testTimeout: 60_000,
      hookTimeout: 60_000,
      expect: { poll: { timeout: 15_000, interval: 5 } },
    },
  }),
);
