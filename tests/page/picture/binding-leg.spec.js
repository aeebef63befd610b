// On realistic inputs the binding leg is visible without a click, and one click zooms to it.
import { centreOf, expect, fullSize, test, trucks } from "../app.js";

const DOUBLING_GAPS = `30 2\n${Array.from({ length: 30 }, (_, at) => 2 ** at).join(" ")}\n1 30 1 3\n1 12 1000000 20\n`;
/** This road has gaps of 1 km between gaps of millions. */
const TINY_AND_HUGE_GAPS = `12 1\n${Array.from({ length: 12 }, (_, at) => 1 + 9e6 * (at >> 1) + (at % 2)).join(" ")}\n1 12 1 12\n`;

const box = (locator) => locator.evaluate((element) => element.getBoundingClientRect().toJSON());
const widthOf = async (locator) => (await box(locator)).width;

async function open(app, text) {
  await app.openFile(text);
  await app.shows(trucks([], text).trim());
}

for (const shape of ["random", "rising", "long-haul"]) {
  test(`${shape}: the road, twelve lanes, the decider and its binding leg show with no click`, async ({
    app,
    page,
  }) => {
    const text = trucks(["gen", "--shape", shape, "--trucks", "20000"]);
    await open(app, text);
    const [decider] = JSON.parse(trucks(["--format", "json", "--truck", "1"], text)).deciding;
    const row = trucks(["--format", "csv", "--truck", `${decider}`], text)
      .split("\n")[1]
      .split(",");
    await expect(page.locator(`[data-pinned="${decider}"]`)).toBeInViewport({ ratio: 1 });
    await expect(app.lane(12)).toBeInViewport({ ratio: 1 });
    await expect(app.picture.getByText(/^Trucks 1 to 1\d of 20000$/)).toBeVisible();
    const bar = page.locator(`[data-close-up] [data-binding="${row[6]} ${row[7]}"]`);
    await expect(bar).toBeInViewport({ ratio: 0.999 });
    expect(await widthOf(bar)).toBeGreaterThan(120);
    expect((await centreOf(app.city(400))).x - (await centreOf(app.city(1))).x).toBeGreaterThan(0.45 * 1440);
    await expect(app.card).toContainText(`Input line ${decider + 2}`);
    await expect(app.openTruck).toContainText(`= ${row[9]} L`);
    await expect(app.list).not.toContainText(/\d{10}|100 %/);

    await app.explanation.getByRole("button", { name: /^Truck/ }).click();
    await expect(app.lane(decider)).toBeInViewport();
    await expect(app.pinned).toHaveCount(0);
  });
}

for (const [width, height] of [
  [1366, 650],
  [360, 740],
]) {
  test(`${width} px wide: opening a truck shows its card, with a wide binding leg on any road`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    for (const text of [
      DOUBLING_GAPS,
      TINY_AND_HUGE_GAPS,
      fullSize(50, 7).text,
      "7 6\n2 5 7 10 14 15 17\n".concat("1 7 12 7\n".repeat(6)),
    ]) {
      await open(app, text);
      await app.openLane(1);
      await expect(app.openTruck).toContainText("Truck 1 needs");
      await expect(app.fuel.locator("..")).toBeInViewport({ ratio: 0.99 });
      await expect.poll(() => widthOf(page.locator("[data-binding]"))).toBeGreaterThan(120);
    }
  });
}

test("a gap is named as the cause, and a tie before it is not taken for the binding leg", async ({ app, page }) => {
  await open(app, "4 1\n10 20 30 50\n1 4 1 4\n");
  await expect(app.explanation).toContainText("20 km from city 3 to 4, and there is no city between them");
  await expect(page.locator("[data-binding]")).toHaveAttribute("data-binding", "3 4");
});

test("the close-up moves by keys and pointer, follows Drive, and goes to a stall", async ({ app, page }) => {
  await open(app, fullSize(30, 1).text);
  // With the whole width, the close-up has five legs.
  await app.button("Hide the input").click();
  const slider = page.getByRole("slider", { name: "Close-up along the route" });
  const shows = (words) => expect(slider).toHaveAttribute("aria-valuetext", words);
  await shows("city 1 to 11");
  await slider.press("ArrowRight");
  await shows("city 3 to 13");
  await slider.press("End");
  await shows("city 391 to 400");
  const { x, y, width } = await box(app.fuel.locator("> g > .route"));
  await page.mouse.click(x + width / 2, y);
  await shows(/^city 19\d to 20\d$/);

  await app.button("Drive").click();
  await page.getByLabel("Legs driven").fill("50.5");
  await shows("city 97 to 107");
  await app.button("Drive").click();
  await app.field("Try a tank").fill("1000000000000");
  await shows("city 198 to 203");
  await expect(page.locator("[data-close-up] .stranded")).toBeVisible();
  await expect(app.lane(1)).toContainText("200 of 200");
  await app.field("Try a tank").fill("5");
  await expect(app.lane(1)).toContainText("0 of 200");
  await expect(app.lane(1)).not.toContainText("200 of 200");
});

test("a binding leg is zoomed to by a click, its link or a key, and the buttons keep it", async ({ app, page }) => {
  await open(app, trucks(["gen", "--shape", "rising", "--trucks", "9"]));
  const leg = app.lane(9).locator(".binding");
  for (const zoom of [() => leg.click(), () => app.bindingLegLink.click(), () => page.keyboard.press("b")]) {
    await zoom();
    await expect.poll(() => widthOf(leg)).toBeGreaterThan(280);
    await app.button("Fit").click();
  }
  for (let click = 0; click < 12; click++) {
    await app.button("Zoom in").click();
    await expect(leg).toBeInViewport();
    await expect(page.locator("[data-city]").first()).toBeVisible();
  }
  await app.button("Legs").click();
  await expect(app.legs.filter({ hasText: "(binding leg)" })).toBeInViewport();
});

test("the last city keeps its number while it is dragged outwards", async ({ app, page }) => {
  const { x, y } = await centreOf(app.city(7));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 150, y);
  await expect(app.input).toContainText("15 20");
  await expect(app.road).toContainText("20");
  await expect(app.city(7)).toBeVisible();
});

test("Ctrl and the wheel zoom gently, and never the browser", async ({ app }) => {
  const gap = async () => (await centreOf(app.city(4))).x - (await centreOf(app.city(3))).x;
  const [before, { x }] = [await gap(), await centreOf(app.city(4))];
  const reachesBrowser = (deltaY) =>
    app.list.evaluate(
      (list, turn) =>
        list.dispatchEvent(new WheelEvent("wheel", { ...turn, ctrlKey: true, bubbles: true, cancelable: true })),
      { deltaY, clientX: x },
    );
  expect([await reachesBrowser(120), await reachesBrowser(-120)]).toEqual([false, false]);
  expect((await gap()) / before).toBeCloseTo(Math.SQRT2, 1);
});

test("a print has the whole picture and no buttons; forced colours keep the bars", async ({ app, page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await expect(page.locator(".by-refuels .need-bar").first()).toHaveCSS("background-image", /gradient/);
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: 700, height: 1000 });
  const slide = page.locator("svg", { hasText: "Minimum tank: 55 litres" });
  await expect(slide.getByText("52", { exact: true })).toBeInViewport({ ratio: 1 });
  await expect(app.button("Share")).toHaveCount(0);
});
