// Drive, which animates a truck's trip, and the what-if edits that are made in the picture.
import { centreOf, expect, SAMPLE, test } from "../app.js";

const gaugeOf = (app) => app.card.getByText(/ L at km \d+$/);

/** Stops the page's clock, so that the truck moves only when the test moves the clock, however slow the machine is. */
async function pauseClock(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(600_000);
}

test("Drive starts when it is pressed, steps, scrubs, arrives and stalls", async ({ app, page }) => {
  const [gauge, words] = [gaugeOf(app), app.card.getByText(/^It (starts|drives|gets) /)];
  await pauseClock(page);
  await app.button("Drive").click();
  await expect(gauge).toHaveText("55 L at km 2");
  await page.clock.runFor(800);
  await expect(words).toHaveText("It drives the 5 km to city 3.");
  await app.button("Step forward").click();
  await page.clock.resume();
  await expect(words).toHaveText("It gets to city 3 with 0 L left. It fills its tank there.");
  expect((await centreOf(app.movingTruck)).x).toBeCloseTo((await centreOf(app.closeUpCity(3))).x, 0);
  await page.getByLabel("Legs driven").fill("2.5");
  await expect(gauge).toHaveText("33 L at km 12");
  await page.getByLabel("Speed").selectOption("4");
  await app.button("Play").click();
  await expect(words).toHaveText("It gets to city 5 with 11 L left. That is its finish.");

  await app.field("Try a tank").fill("54");
  await expect(gauge).toHaveText("54 L at km 2");
  await app.button("Play").click();
  await expect(words).toHaveText(
    "It gets to city 4 with 21 L left. It is stranded there. It needs 44 L for the 4 km to city 5, but has only 21 L. It has no refuels left.",
  );
});

test("with reduced motion, Drive jumps from stop to stop, and Pause holds", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await pauseClock(page);
  await app.button("Drive").click();
  await expect(gaugeOf(app)).toHaveText("55 L at km 2");
  // The element with the reading is replaced whenever its text changes, so the test watches the whole card.
  await app.card.evaluate((card) => {
    const reading = () => card.querySelector("meter + *").textContent;
    globalThis.seen = new Set([reading()]);
    const changes = { childList: true, characterData: true, subtree: true };
    new MutationObserver(() => globalThis.seen.add(reading())).observe(card, changes);
  });
  await page.clock.runFor(1800);
  await expect(gaugeOf(app)).toHaveText("0 L at km 7");
  await app.button("Pause").click();
  await page.clock.runFor(1800);
  await app.settle();
  expect(await page.evaluate(() => [...globalThis.seen])).toEqual(["55 L at km 2", "0 L at km 7"]);
});

test("dragging a city edits the text, and is one undo", async ({ app, page }) => {
  const [three, four] = [await centreOf(app.city(3)), await centreOf(app.city(4))];
  const km = (four.x - three.x) / 3;
  await page.mouse.move(three.x, three.y);
  await page.mouse.down();
  await page.mouse.move(three.x + km, three.y);
  await app.shows(60);
  await page.mouse.move(four.x + 2 * km, three.y);
  await app.shows(70);
  await page.mouse.up();
  expect(await app.text()).toBe(SAMPLE.replace("5 7 10", "5 9 10"));
  await page.keyboard.press("ControlOrMeta+z");
  await app.shows(55);
});

test("keys nudge a city, and fields change the open truck", async ({ app, page }) => {
  await page.getByRole("slider", { name: "Position of city 1" }).press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowRight");
  await app.shows(60);
  await app.button("Undo").click();
  await app.shows(55);

  await page.getByRole("spinbutton", { name: "refuels" }).press("ArrowUp");
  await app.shows(52);
  await page.getByRole("spinbutton", { name: "L/km" }).selectText();
  await page.keyboard.type("125");
  await app.shows(500);
  expect(await app.text()).toBe(SAMPLE.replace("11 2", "125 3"));
  await page.keyboard.press("ControlOrMeta+z");
  await expect(page.getByRole("spinbutton", { name: "L/km" })).toHaveValue("11");
  expect(await app.text()).toBe(SAMPLE.replace("11 2", "11 3"));
});

test("a click on a city that slips by a pixel is no drag, and Escape cancels a drag", async ({ app, page }) => {
  // On this road, one pixel is many km.
  const text = "3 1\n1 500000 1000000\n1 3 1 1\n";
  await app.paste(text);
  await app.shows(500_000);
  const { x, y } = await centreOf(app.city(2));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 1, y);
  await page.mouse.up();
  await app.settle();
  expect(await app.text()).toBe(text);

  await page.mouse.down();
  await page.mouse.move(x + 100, y, { steps: 4 });
  await expect.poll(app.text).not.toBe(text);
  await page.keyboard.press("Escape");
  await page.mouse.move(x + 150, y);
  await page.mouse.up();
  await app.settle();
  expect(await app.text()).toBe(text);
});

for (const [typed, fault] of [
  ["5000000000", "too large. The largest number is 4 294 967 295."],
  ["1.5", "not a whole number."],
  ["-1", "too small. The smallest number is 1."],
]) {
  test(`a what-if field refuses ${typed}, and leaves the input as it was`, async ({ app, page }) => {
    const field = page.getByRole("spinbutton", { name: "L/km" });
    await field.selectText();
    await page.keyboard.type(typed[0]);
    if (typed[0] !== "-") await app.shows(52);
    await page.keyboard.type(typed.slice(1));
    await expect(app.card).toContainText(`That is ${fault} The input is not changed.`);
    await expect(field).toHaveValue(typed);
    await app.settle();
    await expect.poll(app.text).toBe(SAMPLE);
    await expect(field).toHaveValue("11");
  });
}

test("the what-if fields stay under the pointer, and the answer's card is not clipped", async ({ app, page }) => {
  const field = page.getByRole("spinbutton", { name: "L/km" });
  await field.hover();
  const { y } = await field.boundingBox();
  await field.fill("4000000000");
  await app.shows(20_000_000_000);
  expect((await field.boundingBox()).y).toBeCloseTo(y, 0);
  await expect(app.notices.first()).toBeInViewport({ ratio: 1 });
});
