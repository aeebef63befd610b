import { chromium } from "@playwright/test";
import { chromiumOptions } from "./chromium.js";

const browser = await chromium.launch(chromiumOptions);
const page = await browser.newPage({ viewport: { width: 1440, height: 880 } });
await page.goto(new URL("../../www/dist/index.html", import.meta.url).href);
await page.waitForSelector("#fuel .binding");
await page.screenshot({ path: "docs/screenshot.png" });
await browser.close();
