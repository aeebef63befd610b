// The steps of the lesson's chapter 4.
import { expect, test } from "./app.js";
import { goToStep, openLesson } from "./lesson.js";

test("rising needs take a search each, and about a dozen in each shuffle", async ({ app }) => {
  const lesson = await openLesson(app);
  await lesson.tab("Random order").click();
  await goToStep(lesson, /for 6\strucks/);
  await expect(lesson.picture).toContainText(/input order: 3\ssearches/);
  await goToStep(lesson, /no shuffle/);
  await expect(lesson.picture).toContainText(/: 250\D?000\ssearches/);
  await expect(lesson.picture).toContainText(/Shuffled: [12]?\d\ssearches/);
  const before = await lesson.picture.innerHTML();
  await lesson.button("Shuffle again").click();
  await expect.poll(() => lesson.picture.innerHTML()).not.toBe(before);
  await expect(lesson.picture).toContainText(/Shuffled: [12]?\d\ssearches/);
});
