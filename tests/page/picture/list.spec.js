// Sorting, filtering and scrolling the list of trucks.
import { centreOf, expect, fullSize, SAMPLE, test } from "../app.js";

/** The sample with five more trucks, because a shorter list has no menus. */
const ELEVEN_TRUCKS = SAMPLE.replace("7 6", "7 11") + "1 2 1 0\n".repeat(5);

const listed = (app) => app.lanes.evaluateAll((lanes) => lanes.map((lane) => Number(lane.dataset.truck)));

test("sorts and filters, and resets both for a new input", async ({ app, page }) => {
  await app.paste(ELEVEN_TRUCKS);
  await page.getByLabel("Order").selectOption("largestNeed");
  await expect.poll(() => listed(app)).toEqual([6, 3, 1, 2, 4, 5, 7, 8, 9, 10, 11]);
  await page.getByLabel("Order").selectOption("smallestNeed");
  await page.getByLabel("Show", { exact: true }).selectOption("passing");
  await app.field("City that they pass").fill("6");
  await expect.poll(() => listed(app)).toEqual([4, 5, 2]);

  await app.list.focus();
  await app.paste("3 3\n1 2 3\n1 3 2 0\n1 2 1 0\n2 3 4 0\n");
  await expect.poll(() => listed(app)).toEqual([1, 2, 3]);
  await app.button("1 other truck needs the same tank.").click();
  await expect.poll(() => listed(app)).toEqual([1, 3]);
  await app.field("Go to truck").fill("2");
  await app.button("Go").click();
  await expect(app.lane(2)).toHaveAttribute("aria-selected", "true");
});

test("an empty list says why it is empty, and has no pinned lane", async ({ app, page }) => {
  await app.paste(ELEVEN_TRUCKS);
  await page.getByLabel("Show", { exact: true }).selectOption("stranded");
  await expect(app.picture).toContainText("No truck matches this filter.");
  await expect(app.pinned).toHaveCount(0);
});

test("at full size the deciding truck is open, and one click from its lane", async ({ app, page }) => {
  const { text, decider } = fullSize();
  await app.paste(text);
  await expect(app.openTruck).toContainText(`Truck ${decider} needs`);
  await expect(app.card.locator(".binding").first()).toBeInViewport();
  await expect(app.pinned).toHaveAccessibleName(/needs 1999999998000 litres$/);
  await app.explanation.getByRole("button", { name: "Truck" }).click();
  await expect(app.lane(decider)).toBeInViewport();

  await app.field("Go to truck").fill("250001");
  await page.keyboard.press("Enter");
  await expect(app.listStatus).toHaveText("The trucks are numbered 1 to 250000.");
  await page.getByLabel("Order").selectOption("largestNeed");
  await expect.poll(async () => (await listed(app)).slice(0, 3)).toEqual([decider, 250_000, 249_999]);
});

test.describe("on a dense screen", () => {
  test.use({ deviceScaleFactor: 2.5 });

  test("the last of a million lanes is reached by scrollbar, wheel and keys", async ({ app, page }) => {
    const { text, tank } = fullSize(1_000_000);
    await app.openFile(text);
    await app.shows(tank);
    const last = app.lane(1_000_000);
    await app.list.evaluate((list) => list.scrollTo(0, list.scrollHeight));
    await expect(last).toBeInViewport({ ratio: 0.95 });

    await app.list.press("Home");
    await page.keyboard.press("ArrowDown");
    await expect(app.lane(2)).toHaveAttribute("aria-selected", "true");
    await page.keyboard.press("End");
    await expect(last).toBeInViewport({ ratio: 0.95 });

    await app.field("Go to truck").fill("999980");
    await page.keyboard.press("Enter");
    const { x, y } = await centreOf(app.lane(999_980));
    await page.mouse.move(x, y);
    await page.mouse.wheel(0, 100);
    // The wheel moves by true pixels, not by the scrollbar's.
    await expect.poll(async () => y - (await centreOf(app.lane(999_980))).y).toBeGreaterThan(30);
    await page.mouse.wheel(0, 5000);
    await expect(last).toBeInViewport({ ratio: 0.95 });
  });
});
