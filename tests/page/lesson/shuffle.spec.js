// The steps of the lesson's chapter 4.
import { expect, test } from "../app.js";
import { goToStep, openLesson } from "../lesson.js";

test("the exercise is answered by keys, and starts again after another shuffle", async ({ app, page }) => {
  const lesson = await openLesson(app);
  await lesson.tab("Random order").click();
  await goToStep(lesson, /Your turn/);
  const choices = page.getByRole("group", { name: "Your turn" }).getByRole("button");
  const feedback = page.getByRole("status", { name: "Feedback" });
  await choices.first().press("Enter");
  await expect(choices.first()).toHaveAttribute("aria-pressed", "true");
  await choices.last().press("Space");
  await expect(choices.last()).toHaveAttribute("aria-pressed", "true");
  await expect(feedback).toContainText(/limit of \d+ km/);
  await lesson.button("Shuffle again").click();
  await expect(feedback).not.toContainText(/\d/);
});

test("rising needs take a search each, and about a dozen in each shuffle", async ({ app }) => {
  const lesson = await openLesson(app);
  await lesson.tab("Random order").click();
  await goToStep(lesson, /no shuffle/);
  await expect(lesson.picture).toContainText(/: 250\D?000\ssearches/);
  await expect(lesson.picture).toContainText(/Shuffled: [12]?\d\ssearches/);
  const before = await lesson.picture.innerHTML();
  await lesson.button("Shuffle again").click();
  await expect.poll(() => lesson.picture.innerHTML()).not.toBe(before);
  await expect(lesson.picture).toContainText(/Shuffled: [12]?\d\ssearches/);
});
