// The steps of the lesson's chapter 3.
import { expect, test, trucks } from "./app.js";
import { generated, goToStep, numbers, openLesson } from "./lesson.js";

test("a cell says where it comes from, and along a row the stop moves forward", async ({ app, page }) => {
  const lesson = await openLesson(app);
  await lesson.tab("Dynamic programming").click();
  await expect(lesson.cell).toHaveText("5");
  await expect(lesson.row("1 refuel")).toHaveText(["3", "3", "5", "7", "8", "8"]);
  await goToStep(lesson, /cross/);
  await lesson.row("1 refuel").nth(3).click();
  await expect(lesson.cell).toHaveText("7");
  await expect(lesson.sentences).toContainText(numbers(3, 5, 7));
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowDown");
  await expect(lesson.sentences).toContainText(numbers(4, 5, 5));
  await page.keyboard.press("ArrowUp");
  await expect(lesson.sentences).toContainText(numbers(3, 5, 8));
  await page.keyboard.press("PageDown");
  await expect(lesson.headline).toContainText("Two pointers");
  await goToStep(lesson, /Along.*city\s7/);
  await expect(lesson.grid.getByRole("row").last().getByRole("gridcell")).toHaveText(["1", "2", "2", "3", "3", "4"]);
});

test("any cell of a long route can be looked up", async ({ app }) => {
  const [, road] = generated("tight", "--trucks", "1").split("\n");
  const input = (finish, refuels) => `400 1\n${road}\n3 ${finish} 1 ${refuels}\n`;
  const lesson = await openLesson(app, input(400, 150));
  await lesson.tab("Dynamic programming").click();
  await expect(lesson.grid.getByRole("gridcell")).toHaveCount(24);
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
