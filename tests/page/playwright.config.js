import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "../../scripts/lib/chromium.js";

export default defineConfig({
  outputDir: "../../target/playwright",
  reporter: "list",
  forbidOnly: true,
  // Playwright's default on two cores is one worker, which leaves them idle whenever a test waits for a frame.
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  // No test depends on another, so the long ones of one file can be shared out.
  fullyParallel: true,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    actionTimeout: 30_000,
    viewport: { width: 1440, height: 900 },
    launchOptions: { ...chromiumOptions, ignoreDefaultArgs: ["--hide-scrollbars"] },
  },
});
