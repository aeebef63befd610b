// "Test your program", and a judge's log that is cut off, which leads to it.
import { readFileSync } from "node:fs";
import { expect, test, trucks } from "../app.js";
import { findTextFaults } from "../text-faults.js";
import { startTranslator } from "../translator.js";

const slip = (name) => readFileSync(new URL(`../../data/slips/${name}`, import.meta.url), "utf8");

function testOn(page, number) {
  const item = page.getByRole("dialog", { name: "Test your program" }).locator(`[data-test="${number}"]`);
  const field = item.getByRole("textbox", { name: "output" });
  return { item, field, copy: item.getByRole("button", { name: /^Copy/i }) };
}

const diagnosisOn = (page) => page.getByRole("status", { name: "Diagnosis" });

async function downloadedBy(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFileSync(await download.path(), "utf8");
}

test("right outputs are accepted as they are typed, and then the dialog says what that does not show", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.button("Test your program").click();
  for (let number = 1; number <= 11; number++) {
    const { item, field, copy } = testOn(page, number);
    await copy.click();
    await expect(item).toContainText("Copied.");
    expect(await page.getByText("Copied.").count()).toBe(1);
    await field.fill(trucks(["--strict"], await page.evaluate(() => navigator.clipboard.readText())).trim());
    await expect(item).toHaveAttribute("data-verdict", "right");
    await expect(diagnosisOn(page)).toBeInViewport();
  }
  await expect(diagnosisOn(page)).toContainText("cannot show that your program is correct");
  const file = await downloadedBy(page, testOn(page, 11).item.getByRole("button", { name: "Save as a file" }));
  expect(file).toBe(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(page.getByText("Copied.")).toHaveCount(0);
});

for (const width of [1440, 360]) {
  test(`a verdict moves nothing, and the outputs stay through a reload: ${width} px`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 800 });
    await app.button("Test your program").click();
    const [first, second] = [1, 2].map((number) => testOn(page, number));
    await second.copy.scrollIntoViewIfNeeded();
    await first.field.fill("1620");
    const before = await second.copy.boundingBox();
    await second.copy.click();
    await expect(first.item).toHaveAttribute("data-verdict", "wrong");
    await expect(second.item).toContainText("Copied.");
    expect(await second.copy.boundingBox()).toEqual(before);

    await second.field.fill("12036");
    await page.reload();
    await app.button("Test your program").click();
    await expect(diagnosisOn(page)).toContainText("A program that gives every truck one refuel too few prints exactly");
    expect(await page.getByRole("dialog").evaluate(findTextFaults)).toEqual([]);
    await app.button("Clear the outputs").click();
    await expect(first.field).toHaveValue("");
  });
}

test("TLE leads to the speed test, whose file has the answer that it states, and on to the lesson", async ({
  app,
  page,
}) => {
  await app.button("Test your program").click();
  await testOn(page, 1).field.fill("TLE");
  await page.keyboard.press("Enter");
  await app.button("Go to the speed test").last().click();
  const group = page.getByRole("group", { name: "Speed test" });
  await expect(group.getByRole("heading")).toBeInViewport();
  const input = await downloadedBy(page, group.getByRole("button", { name: /^Download/ }));
  expect(input).toMatch(/^400 250000\n/);
  await expect(group).toContainText(`The answer is ${trucks(["--strict"], input).trim()}.`);
  await expect(group).toContainText("492 MiB");
  for (const [link, headline] of [
    ["Why a search for every truck is too slow", "too slow"],
    ["Why the trucks must be shuffled", "no shuffle"],
    ["How to keep the table small", "401 × 401 × 401"],
  ]) {
    await app.button(link).click();
    await expect(app.lesson.headline).toContainText(headline);
    await app.lesson.button("Close").click();
    await app.button("Test your program").click();
  }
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
    await expect(item).toContainText(/has no number/i);
    await field.fill("9");
    await expect(item).not.toHaveAttribute("data-verdict");
    await field.press("Enter");
    await expect(item).toHaveAttribute("data-verdict", "wrong");
    await expect(item).toContainText(/The answer is 27/i);
    await expect(diagnosisOn(page)).toContainText(/too small|may be/i);

    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await app.shows(27);
    await expect(page.getByRole("textbox", { name: "Try a tank" })).toHaveValue("9");
    await expect(app.lane(1).locator(".stranded")).toBeInViewport();
    await open();
    await expect(field).toHaveValue("9");
    await expect(field).toBeInViewport();
  });
}

test("where the clipboard is refused, the test is selected", async ({ app, page }) => {
  await page.evaluate(() => void Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await app.button("Test your program").click();
  await testOn(page, 8).copy.click();
  await expect(app.field("Text to copy")).toBeFocused();
  await expect(app.field("Text to copy")).toHaveValue("2 1\n1 2\n1 2 1 1\n");
});

test("a log that is cut off stays refused, says what its numbers show, and offers its whole trucks", async ({
  app,
  page,
}) => {
  const use = page.getByRole("button", { name: /^Use the/ });
  await app.paste(slip("judge-log-cut-in-the-road.txt"));
  await expect(app.alert).toContainText("line 4");
  await expect(page.getByText("may be that your program prints the answer cut to 32 bits")).toBeVisible();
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
