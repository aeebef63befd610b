// The button that undoes a slip in a refused input.
import { expect, SAMPLE, test } from "../app.js";

const fixButton = (page) => page.getByRole("button", { name: /^Fix/ });

test("a typed truck is counted in one click, and one Undo takes only that back", async ({ app, page }) => {
  await app.input.press("ControlOrMeta+End");
  await page.keyboard.insertText("\n2 6 90 0");
  await expect(fixButton(page)).toHaveText("Fix: set the number of trucks to 7");
  const typed = await app.text();
  await fixButton(page).click();
  await app.shows(900);
  expect(await app.text()).toBe(typed.replace("7 6", "7 7"));
  await app.button("Undo").click();
  await expect(fixButton(page)).toBeVisible();
  expect(await app.text()).toBe(typed);
});

test("a file with a title and Windows line ends is fixed, and a cut-off test is not", async ({ app, page }) => {
  const text = `🚚 Test\n\n${SAMPLE}`;
  await app.openFile(Buffer.from(`\ufeff${text.replace("7 6", "10 6").replaceAll("\n", "\r\n")}`));
  await fixButton(page).click();
  await app.shows(55);
  expect(await app.text()).toBe(text);

  await app.openFile(Buffer.from(SAMPLE.replace("7 6", "7 250000")));
  await expect(app.alert).toContainText("the input ends after 6 trucks");
  await expect(fixButton(page)).toHaveCount(0);
});

test("an input that is too large to edit gets no button", async ({ app, page }) => {
  await app.paste(`2 30000\n1 2\n${"1 2 3 0\n".repeat(30001)}`);
  await expect(app.alert).toContainText("more numbers after truck 30000");
  await expect(fixButton(page)).toHaveCount(0);
});

test("line numbers that were copied with a test are removed in one click", async ({ app, page }) => {
  const lines = SAMPLE.trim().split("\n");
  await app.openFile(Buffer.from(lines.map((line, index) => `${index + 1} ${line}\n`).join("")));
  await expect(app.alert).toContainText("numbered");
  await fixButton(page).click();
  await app.shows(55);
  expect((await app.text()).trim()).toBe(SAMPLE.trim());
});
