import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "../../scripts/lib/chromium.js";

export default defineConfig({
  outputDir: "../../target/playwright",
  reporter: "list",
  forbidOnly: true,
  // Playwright's default on two cores is one worker. A test often waits for a frame, so it takes three to keep them busy.
  workers: Math.max(3, Math.floor(availableParallelism() / 2)),
  // No test depends on another, so the long ones of one file can be shared out.
  fullyParallel: true,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    actionTimeout: 30_000,
    viewport: { width: 1440, height: 900 },
    // A browser gives every page this permission without asking, but the headless shell does not.
    permissions: ["clipboard-write"],
    launchOptions: {
      ...chromiumOptions,
      executablePath: process.env.HEADLESS_SHELL || chromiumOptions.executablePath,
      ignoreDefaultArgs: ["--hide-scrollbars"],
    },
  },
});
