// What one step of Undo is, with real keys and a real pointer. any-history.test.ts tests the history against a model.
import { centreOf, expect, SAMPLE, test } from "../app.js";

const TYPED = `${SAMPLE}# mine`;
const numberField = (page, name) => page.getByRole("spinbutton", { name });
const expectText = (app, text) => expect.poll(app.text).toBe(text);

async function typeAtEnd(app, text) {
  await app.input.press("ControlOrMeta+End");
  await app.input.pressSequentially(text);
}

async function expectUndoToGive(app, ...texts) {
  for (const text of texts) {
    await app.button("Undo").click();
    await expectText(app, text);
  }
}

test("a what-if after typing is a step of its own, and a refused value is none", async ({ app, page }) => {
  await typeAtEnd(app, "# mine");
  await numberField(page, "refuels").click({ position: { x: 10, y: 10 } });
  await page.keyboard.type("7.5");
  await expect(app.card).toContainText("not a whole number");
  await expectText(app, TYPED);
  await numberField(page, "refuels").fill("3");
  await app.shows(52);
  await expectUndoToGive(app, TYPED, SAMPLE);
});

test("a refused value and Escape keep the number that Enter has finished", async ({ app, page }) => {
  const field = numberField(page, "L/km");
  await field.fill("20");
  await field.press("Enter");
  await field.selectText();
  await page.keyboard.type("13.5");
  await expectText(app, SAMPLE.replace("11 2", "20 2"));
  await field.fill("30");
  await app.shows(150);
  await field.press("Escape");
  await app.shows(100);
  await expect(field).toHaveValue("20");
});

test("an arrow key that is held in a what-if field is one step", async ({ app, page }) => {
  await numberField(page, "L/km").focus();
  for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down("ArrowUp");
  await page.keyboard.up("ArrowUp");
  await app.shows(70);
  await expectUndoToGive(app, SAMPLE);
});

test("Escape cancels only the drag that is under way, and a reload keeps both steps", async ({ app, page }) => {
  const [three, four] = [await centreOf(app.city(3)), await centreOf(app.city(4))];
  const km = (four.x - three.x) / 3;
  async function startDrag(fromX, tank) {
    await page.mouse.move(fromX, three.y);
    await page.mouse.down();
    await page.mouse.move(fromX + km, three.y);
    await app.shows(tank);
  }
  await startDrag(three.x, 60);
  await page.mouse.up();
  await startDrag(three.x + km, 70);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await app.shows(60);
  await page.reload();
  await expectText(app, SAMPLE.replace("5 7 10", "5 8 10"));
  await expectUndoToGive(app, SAMPLE);
});

test("the wheel over a focused what-if field scrolls the page, and edits nothing", async ({ app, page }) => {
  await page.setViewportSize({ width: 800, height: 500 });
  await numberField(page, "L/km").click({ position: { x: 10, y: 10 } });
  const before = await page.evaluate(() => scrollY);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before);
  expect(await app.text()).toBe(SAMPLE);
});

test("Undo takes typing back line by line, and the cursor returns to the change", async ({ app, page }) => {
  const [before, after] = ["7 6\n2 5 7 10 14 15 17\n1 3 10 0", SAMPLE.slice(SAMPLE.indexOf("\n1 7 12"))];
  await app.input.press("ControlOrMeta+Home");
  for (const key of ["ArrowDown", "ArrowDown", "End"]) await page.keyboard.press(key);
  // The typed lines begin like the line after them, so the texts alone do not show where the change is.
  await page.keyboard.type("\n1 7 1 1\n1 7 2 22");
  await page.keyboard.press("Backspace");
  await page.keyboard.press("ControlOrMeta+End");
  for (const typed of ["\n1 7 1 1\n1 7 2 22", "\n1 7 1 1", ""]) {
    await page.keyboard.press("ControlOrMeta+z");
    await expectText(app, before + typed + after);
  }
  await page.keyboard.press("ControlOrMeta+y");
  await page.keyboard.type("9");
  await expectText(app, `${before}\n1 7 1 19${after}`);
});

test("a whole test opens from any field, and other text stays in the field", async ({ app, page }) => {
  const fields = [numberField(page, "L/km"), app.field("Go to truck"), app.field("Try a tank")];
  for (const [index, field] of fields.entries()) {
    await field.focus();
    await app.paste(`2 1\n1 2\n1 2 ${100 + index} 0\n`);
    await app.shows(100 + index);
  }
  await numberField(page, "L/km").focus();
  await app.paste("1 2 3 4\n1 2 5 6\n");
  await expect(app.card).toContainText("That is not a whole number.");
  await app.shows(102);
});

test("a click on Try a tank selects its number, so typing replaces it", async ({ app, page }) => {
  for (const tank of ["49", "52"]) {
    await app.title.click();
    await app.field("Try a tank").click();
    await page.keyboard.type(tank);
    await expect(app.field("Try a tank")).toHaveValue(tank);
  }
});
