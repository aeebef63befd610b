// The steps of the lesson's chapter 3.
import { expect, test, trucks } from "../app.js";
import { generated, goToStep, numbers, openLesson } from "../lesson.js";

test("a cell says where it comes from, and along a row the stop moves forward", async ({ app, page }) => {
  const lesson = await openLesson(app);
  await lesson.tab("Dynamic programming").click();
  await expect(lesson.sentences).toContainText("does not depend on its consumption");
  await goToStep(lesson, /cross/);
  await expect(lesson.sentences).toContainText("best[2][7]");
  await lesson.field("To city").fill("5");
  await expect(lesson.cell).toHaveText("5");
  await expect(lesson.row("1 refuel")).toHaveText(["0", "3", "3", "5", "7", "8", "8"]);
  const middleOf = (locator) => locator.boundingBox().then(({ x, width }) => x + width / 2);
  const chartCity = await middleOf(lesson.picture.locator("svg .frame"));
  expect(Math.abs(chartCity - (await middleOf(lesson.row("1 refuel").nth(3))))).toBeLessThan(2);
  await lesson.row("1 refuel").nth(4).click();
  await expect(lesson.cell).toHaveText("7");
  await expect(lesson.sentences).toContainText(numbers(3, 5, 7));
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowDown");
  await expect(lesson.sentences).toContainText(numbers(4, 5, 5));
  await page.keyboard.press("ArrowUp");
  await expect(lesson.sentences).toContainText(numbers(3, 5, 8));
  await goToStep(lesson, /Two pointers/);
  await lesson.field("To city").fill("7");
  await expect(lesson.row("best j")).toHaveText(["", "1", "2", "2", "3", "3", "4"]);
});

test("the exercise is played with the keys, and no earlier step shows its cell", async ({ app, page }) => {
  const lesson = await openLesson(app);
  await lesson.tab("Dynamic programming").click();
  await expect(lesson.row("2 refuels")).toHaveText(["", "", "", "", "", "", "7"]);
  await goToStep(lesson, /row 0/);
  await expect(lesson.row("2 refuels")).toHaveText(["0", "", "", "", "", "", ""]);
  await goToStep(lesson, /Your turn.*best\[2\]\[6\]/);
  const choices = lesson.picture.getByRole("group", { name: "Your turn" }).getByRole("button");
  const feedback = lesson.picture.getByRole("status", { name: "Feedback" });
  await expect(choices).toHaveCount(5);
  await choices.last().press("Space");
  await expect(feedback).toContainText(numbers(5, 7, 1, 7, "a better choice"));
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Enter");
  await expect(feedback).toContainText(numbers(4, 5, 5, 5, "No choice is better"));
  await choices.first().click();
  await expect(feedback).toContainText(numbers("no stop", 13));
  await lesson.button("Show me").click();
  await expect(feedback).toContainText("No choice is better");
});

test("any cell of a long route can be looked up", async ({ app }) => {
  const [, road] = generated("tight", "--trucks", "1").split("\n");
  const input = (finish, refuels) => `400 1\n${road}\n3 ${finish} 1 ${refuels}\n`;
  const lesson = await openLesson(app, input(400, 150));
  await lesson.tab("Dynamic programming").click();
  await expect(lesson.grid.getByRole("row")).toHaveCount(5);
  await expect(lesson.grid.getByRole("columnheader").nth(1)).toHaveText(/^3\b/);
  for (const [city, refuels] of [
    [217, 31],
    [4, 0],
    [400, 400],
  ]) {
    await lesson.field("To city").fill(String(city));
    await lesson.field("refuels").fill(String(refuels));
    const km = async () => (await lesson.cell.textContent()).replace(/\D/g, "");
    await expect.poll(km).toBe(trucks([], input(city, refuels)).trim());
  }
});

test("the pointer's step opens on a cell where the pointer moves", async ({ app }) => {
  const lesson = await openLesson(app);
  await lesson.tab("Dynamic programming").click();
  await goToStep(lesson, /Two pointers/);
  await expect(lesson.sentences).toContainText("best[2][5]");
  await expect(lesson.picture.locator("svg .arrow")).toHaveCount(1);
});

test("choosing a cell keeps the solved exercise, and no click on a cell changes the step", async ({ app }) => {
  const lesson = await openLesson(app);
  const outline = lesson.dialog.getByRole("combobox", { name: "Step" });
  await lesson.tab("Dynamic programming").click();
  await outline.selectOption("choose stop");
  await lesson.button("Show me").click();
  await outline.selectOption("last stop");
  await lesson.row("1 refuel").nth(4).click();
  await expect(lesson.sentences).toContainText("best[1][5]");
  await outline.selectOption("look up");
  await lesson.row("1 refuel").nth(2).click();
  await lesson.button("Next").click();
  await expect(outline).toHaveValue("cost");
  await outline.selectOption("choose stop");
  await expect(lesson.headline).toContainText("best[2][6]");
  await expect(lesson.picture.getByRole("status", { name: "Feedback" })).toContainText(/^✓/);
});
