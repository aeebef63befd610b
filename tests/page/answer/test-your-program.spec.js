// "Test your program", and a judge's log that is cut off, which leads to it.
import { readFileSync } from "node:fs";
import { expect, test, trucks } from "../app.js";
import { startTranslator } from "../translator.js";

const slip = (name) => readFileSync(new URL(`../../data/slips/${name}`, import.meta.url), "utf8");

function testOn(page, number) {
  const item = page.getByRole("dialog", { name: "Test your program" }).locator(`[data-test="${number}"]`);
  const field = item.getByRole("textbox", { name: "output" });
  return { item, field, copy: item.getByRole("button", { name: /^Copy/i }) };
}

test("right outputs are accepted as they are typed, and then the dialog says what that does not show", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.button("Test your program").click();
  for (let number = 1; number <= 10; number++) {
    const { item, field, copy } = testOn(page, number);
    await expect(page.getByRole("dialog")).not.toContainText("trucks stress");
    await copy.click();
    await expect(item).toContainText("Copied.");
    await field.fill(trucks(["--strict"], await page.evaluate(() => navigator.clipboard.readText())).trim());
    await expect(item).toHaveAttribute("data-verdict", "right");
  }
  await expect(page.getByRole("dialog")).toContainText(/fast enough.*memory.*trucks stress yours\.cpp/s);
});

for (const [where, prepare] of Object.entries({
  "on a phone": (page) => page.setViewportSize({ width: 360, height: 640 }),
  "under a translator": (page) => page.evaluate(startTranslator),
})) {
  test(`a wrong output leads to the picture by keys alone, and is still there afterwards: ${where}`, async ({
    app,
    page,
  }) => {
    await prepare(page);
    const open = () => page.getByRole("button", { name: "Test your program" }).press("Enter");
    await open();
    const { item, field } = testOn(page, 5);
    await field.fill("none");
    await field.press("Enter");
    await expect(item).toContainText(/not one whole number/i);
    await field.fill("9");
    await expect(item).not.toHaveAttribute("data-verdict");
    await field.press("Enter");
    await expect(item).toHaveAttribute("data-verdict", "wrong");
    await expect(item).toContainText(/The answer is 27/i);
    await expect(item).toContainText(/may not be your mistake/i);

    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await app.shows(27);
    await expect(page.getByRole("textbox", { name: "Try a tank" })).toHaveValue("9");
    await expect(app.lane(1).locator(".stranded")).toBeInViewport();
    await open();
    await expect(field).toHaveValue("9");
  });
}

test("where the clipboard is refused, the test is selected", async ({ app, page }) => {
  await page.evaluate(() => void Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await app.button("Test your program").click();
  await testOn(page, 8).copy.click();
  await expect(app.field("Text to copy")).toBeFocused();
  await expect(app.field("Text to copy")).toHaveValue("2 1\n1 2\n1 2 1 0\n");
});

test("a log that is cut off stays refused, says what its numbers show, and offers its whole trucks", async ({
  app,
  page,
}) => {
  const use = page.getByRole("button", { name: /^Use the/ });
  await app.paste(slip("judge-log-cut-in-the-road.txt"));
  await expect(app.alert).toContainText("line 4");
  await expect(page.getByText("This is the answer cut to 32 bits")).toBeVisible();
  await expect(app.button("Test your program")).toBeVisible();
  await expect(use).toHaveCount(0);

  await app.paste(slip("judge-log-cut-in-the-trucks.txt"));
  await expect(app.alert).toContainText("line 17");
  await expect(page.getByText("The output is too small")).toBeVisible();
  await use.click();
  await expect(app.stranded).toHaveText("0 of 12");
  await app.shows(trucks(["--strict"], await app.text()).trim());
  await expect(app.notices).toHaveCount(0);
});
