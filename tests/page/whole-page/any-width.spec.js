// No text covers other text or leaves its box, at any width of the window, even with the longest numbers.
import { expect, SAMPLE, test, trucks } from "../app.js";
import { findTextFaults } from "../text-faults.js";

const LARGEST = 2 ** 32 - 1;
/** Each breakpoint of the styles is here with the width just above it. */
const WIDTHS = [
  320, 360, 390, 440, 520, 521, 600, 700, 768, 900, 901, 940, 980, 1024, 1070, 1110, 1200, 1201, 1280, 1344, 1345, 1366,
  1440, 1800,
];

async function faultsAtEachWidth(page) {
  const faults = [];
  for (const width of WIDTHS) {
    await page.setViewportSize({ width, height: width % 3 ? 650 : 820 });
    // A drawing learns its size in one frame, and is drawn by the next.
    await page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      scrollTo(0, 0);
    });
    const found = await page.locator(".page").evaluate(findTextFaults);
    const sideways = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    if (sideways > 0) found.push(`the page scrolls ${sideways} px sideways`);
    faults.push(...found.map((fault) => `${width} px: ${fault}`));
  }
  return faults;
}

const INPUTS = {
  "the sample": () => SAMPLE,
  "an answer of seven digits": () => "3 2\n1 2000 3001\n1 3 3333 0\n1 3 4999 1\n",
  "an answer of twenty digits": () => `3 2\n0 1 ${LARGEST}\n1 3 ${LARGEST} 0\n1 3 ${LARGEST} ${LARGEST}\n`,
  "long trips": () => trucks(["gen", "--shape", "long-haul"]),
};

for (const [name, input] of Object.entries(INPUTS)) {
  test(`${name}, with the answer and with one litre less`, async ({ app, page }) => {
    const text = input();
    const tank = BigInt(trucks([], text));
    await app.openFile(text);
    await app.shows(tank);
    await expect(page.getByRole("img", { name: "Needs of all trucks" })).toBeVisible();
    expect.soft(await faultsAtEachWidth(page)).toEqual([]);
    await app.field("Try a tank").fill(String(tank - 1n));
    await expect(app.verdict).toContainText("1 litre too small");
    expect(await faultsAtEachWidth(page)).toEqual([]);
  });
}

test("an error with a Fix button, pasted and typed", async ({ app, page }) => {
  const fix = page.getByRole("button", { name: /^Fix/ });
  await app.input.click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText("2 6 9 1");
  await expect(fix).toBeVisible();
  expect.soft(await faultsAtEachWidth(page)).toEqual([]);
  await app.openFile(`${SAMPLE}2 6 9 1\n`);
  await expect(app.picture).toBeHidden();
  await expect(fix).toBeVisible();
  expect(await faultsAtEachWidth(page)).toEqual([]);
});

test("text that covers other text, and text that leaves its box, are found", async ({ page }) => {
  await page.setContent(`<p>one</p><p style="margin-top: -2em">two</p><button style="height: 1em">3<br>4</button>`);
  const faults = await page.locator("body").evaluate(findTextFaults);
  expect(faults).toEqual(expect.arrayContaining(['"one" covers "two"', '"4" leaves its button ""']));
});
