// The page under a browser's translator. any-actions.spec.js compares it with an untranslated page at length.
import { expect, test } from "../app.js";
import { startTranslator } from "../translator.js";

const ANSWER_77 = "4 2\n1 4 9 20\n1 4 7 1\n1 2 3 0\n";

test.beforeEach(({ app: _, page }) => page.evaluate(startTranslator));
test.afterEach(async ({ page }) => expect(await page.evaluate(() => globalThis.untranslatedTexts())).toEqual([]));

test("a new input replaces the translated answer, in the same live regions", async ({ app }) => {
  await expect(app.explanation).toContainText("DECIDES THE ANSWER");
  const regions = [await app.answer.elementHandle(), await app.explanation.elementHandle()];
  await app.paste(ANSWER_77);
  await expect(app.answer).toHaveText("77 litres");
  await expect(app.explanation).toContainText("TRUCK 1");
  await expect(app.explanation).not.toContainText("TRUCK 6");
  expect(await app.text()).toBe(ANSWER_77);
  for (const region of regions) expect(await region.evaluate(({ isConnected }) => isConnected)).toBe(true);
});

test("a link in a sentence keeps the focus when the sentence changes", async ({ page }) => {
  await page.getByRole("textbox", { name: "Try a tank" }).fill("50");
  await page.getByRole("button", { name: "List the stranded trucks" }).press("Enter");
  await expect(page.getByRole("button", { name: "List all trucks" })).toBeFocused();
});

test("a truck's name in a sentence works by keys", async ({ app }) => {
  await app.openLane(2);
  await app.explanation.getByRole("button", { name: "Truck 6" }).press("Enter");
  await expect(app.lane(6)).toHaveAttribute("aria-selected", "true");
});

test("the lesson's headline changes and keeps the focus, and its code is not translated", async ({ app, page }) => {
  await page.getByRole("button", { name: "Learn" }).click();
  await page.getByRole("tab", { name: "Dynamic programming" }).click();
  await expect(app.lesson.headline).toContainText("DYNAMIC PROGRAMMING");
  await page.keyboard.press("PageDown");
  await expect(app.lesson.headline).toContainText("ROW 0");
  await expect(app.lesson.headline).toBeFocused();
  await expect(app.lesson.line).toContainText("km[i] - km[start]");
  expect(await app.lesson.line.textContent()).not.toMatch(/[A-Z]{2}/);
  await expect(page.getByRole("tabpanel").locator("var").first()).toHaveText("i");
});

test("a translated menu still chooses by the original names", async ({ app, page }) => {
  await page.getByRole("combobox", { name: "Examples" }).selectOption({ label: "THREE TRUCKS TIE" });
  await app.shows(60);
});

test("in a language that is written from right to left, the table and the code keep their order", async ({
  app,
  page,
}) => {
  await page.getByRole("button", { name: "Learn" }).click();
  await page.evaluate(() => document.documentElement.setAttribute("dir", "rtl"));
  await page.getByRole("tab", { name: "Dynamic programming" }).click();
  await expect(app.lesson.sentences).toHaveCSS("direction", "rtl");
  for (const part of [
    app.lesson.grid,
    app.lesson.line,
    app.lesson.picture.locator("svg"),
    app.lesson.sentences.locator("code").first(),
  ]) {
    await expect(part).toHaveCSS("direction", "ltr");
  }
});
