// What the first screen shows on a laptop and on a large monitor. phone.spec.js has the same for a phone.
import { expect, fullSize, test, trucks } from "../app.js";

const fontSize = (locator) => locator.evaluate((element) => Number.parseFloat(getComputedStyle(element).fontSize));
const heightOf = (locator) => locator.evaluate((element) => element.getBoundingClientRect().height);

test("a laptop shows the whole statement and the hint about clicking and dragging", async ({ app, page }) => {
  const hint = app.picture.getByText("Click a truck to open it. Drag a city to move it.");
  for (const { text, tank } of [{ tank: 55 }, fullSize(30, 7)]) {
    if (text) await app.openFile(text);
    await app.shows(tank);
    for (const size of [
      { width: 1366, height: 768 },
      { width: 1280, height: 720 },
    ]) {
      await page.setViewportSize(size);
      await expect(app.banner.getByText("What is the smallest tank")).toBeInViewport({ ratio: 1 });
      await expect(hint).toBeInViewport({ ratio: 1 });
    }
  }
});

test("on a 1920 × 1080 screen, the page grows by a fifth, and the lesson keeps its own size", async ({ app, page }) => {
  const textBefore = await fontSize(app.deciderSentence);
  await page.setViewportSize({ width: 1920, height: 950 });
  await expect.poll(() => heightOf(app.lane(1))).toBeGreaterThanOrEqual(1.2 * 36);
  expect(await fontSize(app.deciderSentence)).toBeGreaterThanOrEqual(1.2 * textBefore);
  await expect.poll(() => app.list.evaluate((list) => list.scrollHeight - list.clientHeight)).toBe(0);

  await app.button("Learn").click();
  const lessonSize = await fontSize(app.lesson.dialog);
  await page.evaluate(() => document.documentElement.style.setProperty("font-size", "100%"));
  expect(await fontSize(app.lesson.dialog)).toBe(lessonSize);
});

test("a full-size input with tied trucks keeps its room for lanes", async ({ app, page }) => {
  await app.openFile(trucks(["gen", "--shape", "long-haul"]));
  await expect(app.explanation).toContainText("38 other trucks need the same tank.");
  const lanesInView = async () => (await heightOf(app.list)) / (await heightOf(app.lane(1)));
  for (const [width, height, lanes] of [
    [1366, 650, 8],
    [1024, 768, 6],
    [1920, 1080, 12],
    [1366, 768, 8],
  ]) {
    await page.setViewportSize({ width, height });
    await expect.poll(lanesInView).toBeGreaterThanOrEqual(lanes);
    await expect(app.card).toBeInViewport({ ratio: 1 });
  }
});
