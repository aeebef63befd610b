// The ways to enter an input: typing, pasting, opening, dropping and the examples.
import { expect, fullSize, SAMPLE, test } from "../app.js";

const OTHER = "3 1\n1 4 9\n1 3 7 1\n";

const filesToDrop = (page, texts) =>
  page.evaluateHandle((texts) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(texts)) transfer.items.add(new File([text], name));
    return transfer;
  }, texts);

test("opens with the sample solved and explained", async ({ app }) => {
  await expect(app.lanes).toHaveCount(6);
  await expect(app.lane(6)).toHaveAccessibleName(
    "Truck 6, city 1 to 5, refuels at 3, 4, binding leg 1 to 3, needs 55 litres",
  );
  await expect(app.lane(1)).toHaveAccessibleName(
    "Truck 1, city 1 to 3, no refuel, binding leg 1 to 3, needs 50 litres",
  );
  await expect(app.explanation).toContainText(
    /Truck 6 decides the answer.*from city 1 to 3: 5 km × 11 L\/km = 55 litres\.\s*With 54 litres it would need 3 refuels/,
  );
});

test("a paste anywhere replaces the input, and undo brings it back", async ({ app, page }) => {
  await app.paste("2 1\n1 1000000000\n1 2 999999999 0\n");
  await app.shows("999999998000000001");
  await page.keyboard.press("ControlOrMeta+z");
  await app.shows(55);
  await app.button("Redo").click();
  await app.shows("999999998000000001");
});

test("in the editor, a whole input replaces the text and a piece is an edit", async ({ app, page }) => {
  await app.input.click();
  await app.paste(OTHER);
  await app.shows(35);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("End");
  await app.paste("0");
  await app.shows(86 * 7);
});

test("the reader decides what is a whole input", async ({ app, page }) => {
  for (const [text, tank] of [
    ["3 1 1 4 9 1 3 7 1", 35],
    ["3, 1\n1, 4, 9\n1, 3, 8, 1", 40],
    ["// 3 1\n// 1 4 9\n// 1 3 9 1", 45],
  ]) {
    await app.input.click();
    await app.paste(text);
    await app.shows(tank);
    expect(await app.text()).toBe(text);
  }
  await app.input.press("ControlOrMeta+End");
  await app.paste("\nand a remark under it");
  await page.keyboard.type("!");
  await expect.poll(app.text).toBe("// 3 1\n// 1 4 9\n// 1 3 9 1\nand a remark under it!");
});

test("a middle click pastes nothing over the input", async ({ app, page }) => {
  test.skip(process.platform !== "linux", "only there does it paste");
  await page.evaluate(() => addEventListener("paste", () => document.body.setAttribute("data-pasted", ""), true));
  await app.title.click({ clickCount: 3 });
  await app.deciderSentence.click({ button: "middle", position: { x: 4, y: 4 } });
  await expect(page.locator("body")).toHaveAttribute("data-pasted");
  expect(await app.text()).toBe(SAMPLE);
  await app.settle();
  await app.paste(OTHER);
  await app.shows(35);
});

test("a drag in the editor or a cancelled one leaves dropping as it was", async ({ app, page }) => {
  const dataTransfer = await filesToDrop(page, { "in.txt": OTHER });
  // A drag whose source is redrawn under it sends no "dragend" to the page.
  await app.input.dispatchEvent("dragstart", { dataTransfer: await filesToDrop(page, {}) });
  await app.title.dispatchEvent("dragover", { dataTransfer });
  await expect(page.getByRole("main")).toHaveCSS("outline-style", "dashed");
  await page.mouse.move(5, 5);
  await expect(page.getByRole("main")).toHaveCSS("outline-style", "none");
  await app.title.dispatchEvent("drop", { dataTransfer });
  await app.shows(35);
});

test("an input dropped with its answer files uses them all", async ({ app, page }) => {
  const dataTransfer = await filesToDrop(page, { "1.ans": "35\n", "1.in": OTHER, "1.out": "28" });
  await app.title.dispatchEvent("drop", { dataTransfer });
  await app.shows(35);
  await expect(app.notices).toHaveText([
    /1.ans has the number 35. That is correct/,
    /1.out has the number 28. That is wrong/,
  ]);
  await expect(app.field("Try a tank")).toHaveValue("28");
});

test("solves as you type", async ({ app, page }) => {
  await app.button("Clear").click();
  await page.keyboard.type(OTHER);
  await app.shows(35);
  await expect(app.alert).toHaveCount(0);
});

test("opens a file and takes a dropped one", async ({ app, page }) => {
  await app.openFile(OTHER);
  await app.shows(35);
  expect(await app.text()).toBe(OTHER);
  const dataTransfer = await filesToDrop(page, { "in.txt": SAMPLE });
  await app.title.dispatchEvent("drop", { dataTransfer });
  await app.shows(55);
});

test("a chosen example is solved", async ({ app, page }) => {
  await page.getByLabel("Examples").selectOption("Too large for a double");
  await app.shows("999999998000000001");
});

test("an error names and marks its line, keeps the text and shows no answer", async ({ app }) => {
  const broken = SAMPLE.replace("4 7 10 1", "7 4 10 1");
  await app.paste(broken);
  await expect(app.alert).toContainText("line 6: Truck 4 starts in city 7 and finishes in city 4");
  await expect(app.input.locator(".blamed-line")).toHaveText("7 4 10 1");
  await app.shows("");
  await expect(app.lanes).toHaveCount(0);
  expect(await app.text()).toBe(broken);
});

test("an empty input asks for one, and is no error", async ({ app }) => {
  await app.button("Clear").click();
  await expect(app.explanation).toContainText("Paste an input");
  await expect(app.alert).toHaveCount(0);
  await app.shows("");
});

test("a full-size input is solved whole, while the editor and the list show only a part", async ({ app, page }) => {
  const { text, tank } = fullSize();
  await app.input.click();
  await app.paste(text);
  await app.shows(tank);
  await expect(app.lane(1)).toHaveAccessibleName(/^Truck 1, city 1 to 400, refuels 199 times, binding leg 1 to 3,/);
  expect(await app.lanes.count()).toBeLessThan(40);
  await expect(app.problem.getByText("Only the start is shown")).toContainText("5.0 MB");

  await page.keyboard.type("9");
  await expect(app.input).toContainText(/^400 250000/);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(OTHER);
  await app.shows(35);
  await app.button("Undo").click();
  await app.shows(tank);
});

test("a pasted lone number is tried, in any spelling that the reader takes", async ({ app }) => {
  for (const [number, verdict] of [
    ["５４", "1 litre too small"],
    ["1e2", "45 litres too large"],
    ["1,000,000", "999945 litres too large"],
    ["9".repeat(50), "too many digits"],
  ]) {
    await app.paste(`${number}\n`);
    await expect(app.verdict).toContainText(verdict);
    expect(await app.text()).toBe(SAMPLE);
  }
  await app.paste("3 1 1 4 9 1 3 7 1");
  await app.shows(35);
});

test("typing through a broken input keeps the focus and the list's place, and is undone", async ({ app, page }) => {
  const { text, tank } = fullSize(300, 300);
  await app.paste(text);
  await app.shows(tank);
  await app.list.evaluate((list) => list.scrollTo(0, 2800));
  await expect(app.lane(120)).toBeInViewport();
  await app.input.press("ControlOrMeta+Home");
  await page.keyboard.press("Delete");
  await expect(app.alert).toBeVisible();
  await expect(app.input).toBeFocused();
  await page.keyboard.press("ControlOrMeta+z");
  await app.shows(tank);
  await expect(app.input).toBeFocused();
  await expect(app.lane(120)).toBeInViewport();
  await expect.poll(() => app.list.evaluate((list) => list.scrollTop)).toBe(2800);
});

test("each example says what to notice, under its whole name", async ({ app, page }) => {
  const [examples, note] = [page.getByLabel("Examples"), app.problem.locator("p[aria-live]").last()];
  const notes = new Set([""]);
  for (const name of (await examples.locator("option").allTextContents()).slice(1)) {
    await examples.selectOption(name);
    await expect.poll(async () => notes.has(await note.textContent())).toBe(false);
    notes.add(await note.textContent());
    const room = await examples.evaluate((select) => {
      const context = Object.assign(new OffscreenCanvas(1, 1).getContext("2d"), {
        font: getComputedStyle(select).font,
      });
      return select.clientWidth - context.measureText(select.selectedOptions[0].text).width;
    });
    expect(room).toBeGreaterThan(30);
  }
  await app.input.press("#");
  await expect(note).toBeHidden();
});
