// Takes the README's two screenshots: the sample, and a generated input of full size.
import { chromium } from "@playwright/test";
import { chromiumOptions } from "./chromium.js";

const browser = await chromium.launch(chromiumOptions);
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
await page.goto(new URL("../../www/dist/index.html", import.meta.url).href);
await page.waitForSelector("[data-binding]");
await page.screenshot({ path: "docs/sample.png" });

await page.getByRole("button", { name: "Generate", exact: true }).click();
await page.getByLabel("Shape").selectOption("long-haul");
await page.getByRole("button", { name: "Generate and solve" }).click();
await page.waitForSelector(".strip");
await page.mouse.move(0, 0);
await page.evaluate(() => document.activeElement.blur());
await page.screenshot({ path: "docs/full-size.png" });
await browser.close();
