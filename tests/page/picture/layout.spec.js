// Every input gets the same grid, in which the lanes share the height and the refuels stand out.
import { centreOf, expect, fullSize, test, trucks } from "../app.js";

const small = (count) => trucks(["gen", "--shape", "small", "--cities", "20", "--trucks", `${count}`]);

async function open(app, text) {
  await app.openFile(text);
  await app.shows(trucks([], text).trim());
}

const boxesOf = (...locators) => Promise.all(locators.map((locator) => locator.boundingBox()));
const cardsOf = (app) => boxesOf(app.problem, app.picture, app.card);
const ringOf = (lane) => lane.locator(".ring").last();

test("the cards are in the same places for any input", async ({ app }) => {
  await expect(app.fuel).toContainText("arrives empty");
  const withSample = await cardsOf(app);
  for (const text of [small(1), small(10), small(30), fullSize().text]) {
    await open(app, text);
    await expect.poll(() => cardsOf(app)).toEqual(withSample);
  }
});

test("ten lanes are all in view with large marks, and more lanes scroll with small ones", async ({ app }) => {
  for (const [count, inView, minHeight, ring] of [
    [10, 10, 36, "16"],
    [30, 12, 24, "11"],
  ]) {
    await open(app, small(count));
    await expect(app.lane(inView)).toBeInViewport({ ratio: 1 });
    expect((await app.lane(1).boundingBox()).height).toBeGreaterThanOrEqual(minHeight);
    await expect(ringOf(app.lane(1))).toHaveAttribute("stroke-width", ring);
    await expect(app.lane(1)).toContainText(/9 × 4 = 36.*9 km/);
  }
});

test("on a laptop the sample shows all its lanes, with none pinned", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  for (const truck of [1, 6]) await expect(app.lane(truck)).toBeInViewport({ ratio: 0.95 });
  await expect(app.pinned).toHaveCount(0);
});

test("every city has a mark, and up to twenty close ones all have a number", async ({ app }) => {
  await open(app, small(30));
  await expect(app.road.locator("[data-city]")).toHaveCount(20);
  await open(app, fullSize(30, 7).text);
  await expect(app.road.locator(".city-ticks")).toHaveAttribute("d", /^(M[^M]+){400}$/);
});

test("a short binding leg has its true length, or 2 px, and is found by its height and its patch", async ({ app }) => {
  await open(app, "4 2\n1 2 102 10001\n1 2 1 0\n2 3 1 0\n");
  const roadWidth = (await centreOf(app.city(4))).x - (await app.lane(1).locator(".route").boundingBox()).x;
  for (const [truck, trueWidth] of [
    [1, 2],
    [2, roadWidth / 100],
  ]) {
    const [bar, patch] = await boxesOf(app.lane(truck).locator(".binding"), app.lane(truck).locator(".patch"));
    expect(bar.width).toBeCloseTo(trueWidth, 0);
    expect(Math.min(bar.height, patch.width)).toBeGreaterThan(16);
  }
});

for (const [width, height] of [
  [1440, 900],
  [1366, 650],
  [390, 720],
]) {
  test(`trying a tank moves nothing, and draws it across the bars: ${width} px`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await expect(app.road).toHaveAttribute("width", String(await app.list.evaluate((list) => list.clientWidth)));
    const places = () => boxesOf(app.field("Try a tank"), app.road, app.lane(6), app.openTruck);
    const before = await places();
    await app.field("Try a tank").fill("44");
    await expect(app.stranded).toHaveText("4 of 6");
    expect(await places()).toEqual(before);
    const bar = await app.lane(6).locator(".bar.empty").boundingBox();
    const line = await centreOf(app.lane(6).locator(".tried-tank"));
    expect(line.x).toBeCloseTo(bar.x + (bar.width * 44) / 55, 0);
  });
}

test("the menus and the zoom appear only where they can help", async ({ app }) => {
  const controls = app.picture.getByRole("combobox").or(app.button("Zoom in"));
  await expect(app.field("Go to truck")).toBeVisible();
  await expect(controls).toHaveCount(0);
  await open(app, fullSize(30, 7).text);
  await expect(controls).toHaveCount(4);
});

test("one button hides the input and changes nothing else, and its key brings it back", async ({ app, page }) => {
  await expect(app.fuel).toContainText("arrives empty");
  const [, before] = await cardsOf(app);
  await app.button("Hide the input").click();
  await expect(app.input).toBeHidden();
  await expect(app.button("Show the input")).toBeFocused();
  const [, after] = await cardsOf(app);
  expect([after.y, after.height, after.width - before.width]).toEqual([before.y, before.height, 240]);
  await page.keyboard.press("i");
  await expect(app.input).toBeFocused();
});
