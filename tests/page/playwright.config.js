import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "../../scripts/lib/chromium.js";

export default defineConfig({
  outputDir: "../../target/playwright",
  reporter: "list",
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    actionTimeout: 30_000,
    viewport: { width: 1440, height: 900 },
    launchOptions: { ...chromiumOptions, ignoreDefaultArgs: ["--hide-scrollbars"] },
  },
});
