// Where marks and labels are drawn, at any spacing, zoom and width.
import { centreOf, expect, fullSize, test } from "../app.js";

/** The left and right ends of a mark's geometry, on the screen. */
const ends = (locator) =>
  locator.evaluate((mark) => {
    const { x, width } = mark.getBBox();
    return [x, x + width].map((x) => new DOMPoint(x, 0).matrixTransform(mark.getScreenCTM()).x);
  });

async function expectMarksAtCities(app) {
  const cities = async (...numbers) =>
    (await Promise.all(numbers.map((city) => centreOf(app.city(city))))).map(({ x }) => expect.closeTo(x, 0));
  expect(await ends(app.lane(6).locator(".stops").first())).toEqual(await cities(3, 4));
  expect(await ends(app.lane(2).locator(".binding"))).toEqual(await cities(4, 5));
}

/** Returns, for each picture, the texts that overlap another or stick out of it. */
const misplacedTexts = (locator) =>
  locator.evaluateAll((pictures) =>
    pictures.map((picture) => {
      const frame = picture.getBoundingClientRect();
      const texts = [...picture.querySelectorAll("text")].map((text) => [
        text.textContent,
        text.getBoundingClientRect(),
      ]);
      const overlap = (a, b) =>
        a !== b && a.left < b.right && b.left < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom;
      const isMisplaced = ([, a]) =>
        a.left < frame.left - 1 || a.right > frame.right + 1 || texts.some(([, b]) => overlap(a, b));
      return texts.filter(isMisplaced).map(([words]) => words);
    }),
  );

test("stops and binding legs stand at their cities, at any spacing and zoom", async ({ app, page }) => {
  const gap = async (from, to) => (await centreOf(app.city(to))).x - (await centreOf(app.city(from))).x;
  await expectMarksAtCities(app);
  expect((await gap(4, 5)) / (await gap(5, 6))).toBeCloseTo(4, 1);

  // The sample shows the controls for spacing and zoom only once it is zoomed.
  await page.keyboard.press("+");
  await page.getByLabel("Spacing").selectOption("even");
  await expectMarksAtCities(app);
  const before = await gap(4, 5);
  expect(await gap(5, 6)).toBeCloseTo(before, 0);

  await app.openLane(2);
  await expect(app.openTruck).toContainText("Truck 2 needs");
  await app.button("Zoom in").click();
  await expectMarksAtCities(app);
  expect(await gap(4, 5)).toBeCloseTo(2 * before, 0);

  const { x, y } = await centreOf(app.lane(3));
  const from = (await centreOf(app.city(4))).x;
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 60, y, { steps: 3 });
  await page.mouse.up();
  expect((await centreOf(app.city(4))).x).toBeCloseTo(from + 60, 0);
  await expectMarksAtCities(app);
});

test("a lopsided road can be spread or zoomed until its close cities part", async ({ app, page }) => {
  await app.paste("3 1\n1 2 1000000000\n1 3 1 1\n");
  await app.shows(999_999_998);
  const distance = async () => (await centreOf(app.city(2))).x - (await centreOf(app.city(1))).x;
  await expect.poll(distance).toBeLessThan(15);
  const { x, y } = await centreOf(app.city(1));
  await page.mouse.move(Math.floor(x), y);
  for (let turn = 0; turn < 60; turn++) await page.mouse.wheel(0, -1000);
  await expect.poll(distance).toBeGreaterThan(100);
  await app.button("Space them evenly").click();
  await expect(app.road.locator("[data-city]")).toHaveCount(3);
});

for (const width of [1440, 1024, 360]) {
  test(`no labels overlap and the largest numbers fit, ${width} px wide`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 900 });
    const top = 2 ** 32 - 1;
    const largest = { text: `3 1\n0 1 ${top}\n1 3 ${top} 0\n`, tank: "18446744065119617025" };
    for (const { text, tank } of [fullSize(20, 3), largest, fullSize()]) {
      await app.paste(text);
      await app.shows(tank);
      await expect.poll(() => misplacedTexts(app.road)).toEqual([[]]);
      await expect.poll(() => misplacedTexts(app.lane(1))).toEqual([[]]);
      await expect.poll(async () => (await misplacedTexts(app.pinned)).flat()).toEqual([]);
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
  });
}
