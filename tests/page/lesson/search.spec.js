// The steps of the lesson's chapters 1 and 2.
import { expect, test } from "../app.js";
import { goToStep, numbers, openLesson, readSteps } from "../lesson.js";

test("the search halves its way to the sample's answer, forwards and back", async ({ app }) => {
  const lesson = await openLesson(app);
  const steps = await readSteps(lesson, /needs 55/);
  const rounds = steps.filter(({ headline }) => /round \d/.test(headline));
  expect(rounds.map(({ values, lines, current }) => [...values.map(([, km]) => Number(km)), lines[current]])).toEqual([
    [1, 6, 12, "high = mid;"],
    [1, 3, 6, "low = mid + 1;"],
    [4, 5, 6, "high = mid;"],
    [4, 4, 5, "low = mid + 1;"],
  ]);
  await expect(lesson.sentences).toContainText(numbers(5, 11));
  await lesson.button("Back").click();
  await expect(lesson.line).toContainText("low = mid + 1;");
  await expect(lesson.sentences).toContainText(/stranded in city\s4/);
  await expect(lesson.picture.getByText("stranded")).toHaveCount(1);
  await expect(lesson.picture.locator(".drive-title + svg .inside")).toHaveText([/^3\skm$/, /^2\skm$/, /^3\skm$/]);
});

test("both exercises work by keys, and draw each choice", async ({ app, page }) => {
  const lesson = await openLesson(app);
  const exercise = lesson.panel.getByRole("group", { name: "Your turn" });
  const feedback = lesson.panel.getByLabel("Feedback");
  await goToStep(lesson, /Your turn.*refuel/);
  await exercise.getByRole("button", { name: "City 2" }).press("Enter");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  await expect(feedback).toContainText(numbers(7, 77));
  await expect(exercise.getByText(/^7\skm: the longest/)).toBeVisible();

  await goToStep(lesson, /Your turn.*limit/);
  await exercise.getByRole("button", { name: /^3 km/ }).press("Space");
  await expect(feedback).toContainText(numbers(1, 3));
  await expect(exercise.getByText("stranded")).toBeVisible();
});
