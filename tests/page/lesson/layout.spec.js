// Checks the layout of every step of the lesson, on small screens and on awkward inputs.
import { expect, SAMPLE, test } from "../app.js";
import { CHAPTERS, generated, LOPSIDED, measureSteps, openLesson, TWO_CITIES } from "../lesson.js";
import { startTranslator } from "../translator.js";

const INPUTS = {
  "the sample": () => SAMPLE,
  "full size": () => generated("long-haul"),
  "a lopsided road": () => LOPSIDED,
  "two cities with no refuel": () => TWO_CITIES,
};

function faultsOnAnyScreen(
  { texts, textFaults, exercise, scrollsSideways, picture, pictureOverflow, brokenFormulas },
  width,
) {
  const cutOff = texts.filter(({ left, right }) => left < 0 || right > width);
  return [
    ...textFaults,
    exercise?.choices.length > 0 && !exercise.hasChoiceInView && "no choice can be pressed without scrolling",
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

function faultsOnNarrowScreen({ code, picture, feedbackBottom, panelBottom }) {
  return [
    code?.top < picture.bottom && "the code is not below the picture",
    feedbackBottom > panelBottom && "the feedback is out of view",
  ];
}

/** Returns the numbers that a student needs to work an exercise out, and that it does not show. */
function missingNumbers({ headline, sentences, exercise }, input) {
  const km = (city) => input.split("\n")[1].split(" ")[city - 1];
  const citiesIn = (texts) => texts.flatMap((text) => /city\s(\d+)/i.exec(text)?.[1] ?? []);
  const ends = /from city\s(\d+) to city\s(\d+)/i.exec(sentences)?.slice(1);
  const isMissing = (number) => !exercise.numbers.includes(String(number));
  if (/where should/i.test(headline)) return [...ends, ...citiesIn(exercise.choices)].map(km).filter(isMissing);
  if (!/last stop/i.test(headline)) return [];
  // The last leg is either shown, or the difference of two positions that are.
  const lacksLastLeg = (city) => isMissing(km(ends[1]) - km(city)) && [city, ends[1]].map(km).some(isMissing);
  return [ends[0], ...citiesIn(exercise.choices)].filter(lacksLastLeg).map((city) => `the last leg from city ${city}`);
}

function expectNoFaults(steps, [width, height, faultsOf], message, input) {
  const faults = steps.flatMap((step) =>
    [
      ...faultsOnAnyScreen(step, width),
      ...faultsOf(step, height),
      ...(step.exercise ? missingNumbers(step, input) : []).map((number) => `does not show ${number}`),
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
  [750, 342, faultsOnNarrowScreen],
  [360, 664, faultsOnNarrowScreen],
];

for (const [name, input] of Object.entries(INPUTS)) {
  test(`every step fits each screen, and a chapter has at most 25: ${name}`, async ({ app, page }) => {
    test.slow();
    const text = input();
    const lesson = await openLesson(app, text);
    for (const [width, height, faultsOf] of SCREENS) {
      await page.setViewportSize({ width, height });
      await lesson.tab("binary search").click();
      await expect(lesson.button("Back")).toBeDisabled();
      const steps = await measureSteps(lesson);
      expectNoFaults(steps, [width, height, faultsOf], `${width} × ${height}`, text);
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
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true });

  for (const shape of ["small", "random", "few-stops", "tight", "rising", "long-haul"]) {
    test(`every step fits and is translated, on five inputs: ${shape}`, async ({ app, page }) => {
      test.slow();
      await page.evaluate(startTranslator);
      for (const [seed, cities] of ["4", "7", "12", "30", "400"].entries()) {
        const text = generated(shape, "--cities", cities, "--trucks", "9", "--seed", `${seed}`);
        const lesson = await openLesson(app, text);
        const screen = seed % 2 === shape.length % 2 ? [390, 664] : [844, 390];
        await page.setViewportSize({ width: screen[0], height: screen[1] });
        expectNoFaults(await measureSteps(lesson), [...screen, faultsOnNarrowScreen], `${cities} cities`, text);
        await page.keyboard.press("Escape");
      }
      expect(await page.evaluate(() => globalThis.untranslatedTexts())).toEqual([]);
    });
  }
});
