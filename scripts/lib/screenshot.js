// Takes the README's screenshots: the sample, an exercise of the lesson, and a generated input of full size.
import { chromium } from "@playwright/test";
import { chromiumOptions } from "./chromium.js";

const browser = await chromium.launch(chromiumOptions);
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
await page.goto(new URL("../../www/dist/index.html", import.meta.url).href);
await page.waitForSelector("[data-binding]");
await page.screenshot({ path: "docs/sample.png" });

await page.getByRole("button", { name: "Learn" }).click();
const lesson = page.getByRole("dialog", { name: "Lesson" });
await lesson.getByRole("tab", { name: "Dynamic programming" }).click();
const exercise = lesson.getByRole("group", { name: "Your turn" });
while (!(await exercise.isVisible())) await lesson.getByRole("button", { name: "Next" }).click();
await exercise.getByRole("button").last().click();
await page.screenshot({ path: "docs/lesson.png" });
await lesson.getByRole("button", { name: "Close" }).click();

await page.getByRole("button", { name: "Generate", exact: true }).click();
await page.getByLabel("Shape").selectOption("long-haul");
await page.getByRole("button", { name: "Generate and solve" }).click();
await page.waitForSelector("[data-all-solved] [data-pinned]");
await page.mouse.move(0, 0);
await page.evaluate(() => document.activeElement.blur());
await page.screenshot({ path: "docs/full-size.png" });
await browser.close();
