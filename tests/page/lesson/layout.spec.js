// Checks the layout of every step of the lesson, on small screens and on awkward inputs.
import { expect, test } from "../app.js";
import { CHAPTERS, generated, LOPSIDED, measureSteps, openLesson, TWO_CITIES } from "../lesson.js";
import { startTranslator } from "../translator.js";

const INPUTS = {
  "the sample": () => undefined,
  "full size": () => generated("long-haul"),
  "a lopsided road": () => LOPSIDED,
  "two cities with no refuel": () => TWO_CITIES,
};

function faultsOnAnyScreen({ texts, scrollsSideways, picture, pictureOverflow, brokenFormulas }, width) {
  const cutOff = texts.filter(({ left, right }) => left < 0 || right > width);
  return [
    scrollsSideways > 0 && `scrolls ${scrollsSideways} px sideways`,
    picture.height < 40 && "has no picture",
    // The browser rounds the size that the picture is told to a whole pixel.
    pictureOverflow > 1 && `the picture reaches ${Math.round(pictureOverflow)} px out of its box`,
    ...brokenFormulas.map((formula) => `"${formula}" breaks across lines`),
    ...cutOff.map(({ words }) => `"${words}" is cut off at the side`),
    ...texts.filter(({ words }) => /undefined|NaN|\[object/.test(words)).map(({ words }) => `says "${words}"`),
  ];
}

function faultsOnProjector({ texts, scrollsDown }, height) {
  const small = texts.filter(({ size, inPicture }) => size < (inPicture ? 14 : 16) - 0.01);
  return [
    scrollsDown > 0 && `scrolls ${scrollsDown} px down`,
    texts.some(({ top, bottom }) => top < 0 || bottom > height) && "has text above or below the screen",
    ...small.map(({ words, size }) => `"${words}" is ${size} px`),
  ];
}

function faultsOnNarrowScreen({ code, picture, texts, feedbackBottom, panelBottom }) {
  const positions = texts.filter(({ words, inSvg }) => inSvg && /^[\d\s]+km$/.test(words));
  const touches = (one, other) => one.top === other.top && one.left < other.left && other.left - one.right < 6;
  return [
    code?.top < picture.bottom && "the code is not below the picture",
    feedbackBottom > panelBottom && "the feedback is out of view",
    ...positions
      .filter((one) => positions.some((other) => touches(one, other)))
      .map(({ words }) => `"${words}" touches the next label`),
  ];
}

function expectNoFaults(steps, [width, height, faultsOf], message) {
  const faults = steps.flatMap((step) =>
    [
      ...faultsOnAnyScreen(step, width),
      ...faultsOf(step, height),
      ["x", "y"].some((axis) => Math.abs(step.next[axis] - steps[0].next[axis]) > 1) && "Next has moved",
      step.splitSentences > 0 && "has a sentence that a translator would split",
    ]
      .filter(Boolean)
      .map((fault) => `${step.headline}: ${fault}`),
  );
  expect.soft(faults, message).toEqual([]);
}

/** The last two are a phone, on its side and upright. */
const SCREENS = [
  [1280, 720, faultsOnProjector],
  [1366, 650, faultsOnProjector],
  [720, 390, faultsOnNarrowScreen],
  [360, 740, faultsOnNarrowScreen],
];

for (const [name, input] of Object.entries(INPUTS)) {
  test(`every step fits each screen, and a chapter has at most 25: ${name}`, async ({ app, page }) => {
    test.slow();
    const lesson = await openLesson(app, input());
    for (const [width, height, faultsOf] of SCREENS) {
      await page.setViewportSize({ width, height });
      await lesson.tab("binary search").click();
      await expect(lesson.button("Back")).toBeDisabled();
      const steps = await measureSteps(lesson);
      expectNoFaults(steps, [width, height, faultsOf], `${width} × ${height}`);
      for (const chapter of Object.keys(CHAPTERS)) {
        const counts = steps.filter((step) => step.chapter.includes(chapter)).map(({ count }) => count);
        expect(counts).toEqual(counts.map((_, at) => [at + 1, counts.length]));
        expect(counts.length).toBeGreaterThan(2);
        expect(counts.length).toBeLessThanOrEqual(25);
      }
    }
  });
}

test.describe("on a phone, under a translator", () => {
  test.use({ viewport: { width: 390, height: 720 }, hasTouch: true });

  for (const shape of ["small", "random", "few-stops", "tight", "rising", "long-haul"]) {
    test(`every step fits and is translated, on five inputs: ${shape}`, async ({ app, page }) => {
      test.slow();
      await page.evaluate(startTranslator);
      for (const [seed, cities] of ["4", "7", "12", "40", "400"].entries()) {
        const lesson = await openLesson(
          app,
          generated(shape, "--cities", cities, "--trucks", "9", "--seed", `${seed}`),
        );
        expectNoFaults(await measureSteps(lesson), [390, 720, faultsOnNarrowScreen], `${cities} cities`);
        await page.keyboard.press("Escape");
      }
      expect(await page.evaluate(() => globalThis.untranslatedTexts())).toEqual([]);
    });
  }
});
