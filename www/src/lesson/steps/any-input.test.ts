// @vitest-environment happy-dom
// Walks every step over seeded inputs of every shape, and checks that the words and the pictures agree.
import { render } from "preact";
import { act } from "preact/test-utils";
import { describe, expect, test } from "vitest";
import { stepsOn } from "../../../testing/lesson";
import { generated } from "../../../testing/solver";
import { SAMPLE } from "../../state/input/examples";

const SHAPES = ["small", "random", "few-stops", "tight", "rising", "long-haul"];
const INPUTS = [
  ...[1, 2, 3, 4, 5, 6].map((truck) => [`truck ${truck} of the sample`, SAMPLE, truck]),
  ["a road past the contest's limits", "3 2\n1 2000000000 4000000000\n1 3 1 0\n1 3 4000000000 1\n", 0],
  ...SHAPES.flatMap((shape) =>
    [3, 5, 8, 20, 60, 400].map((cities, seed) => [`${shape}, ${cities}`, generated(shape, 9, cities, seed), seed]),
  ),
];

describe.each(INPUTS)("%s", (_, input, truck) => {
  const steps = stepsOn(input, { truck }).map((step) => {
    const picture = document.createElement("div");
    render(
      step.picture(700, 450, () => {}),
      picture,
    );
    return { ...step, picture };
  });
  const named = (name) => steps.find((step) => step.name === name);
  const press = ({ picture }, label) =>
    act(() => [...picture.querySelectorAll("button")].find((each) => each.textContent === label).click());

  test("every step has words and a picture, with no missing value", () => {
    for (const { headline, sentences, picture } of steps) {
      expect(picture.textContent, headline).not.toBe("");
      expect(`${headline} ${sentences} ${picture.textContent}`).not.toMatch(/undefined|NaN|Infinity|\[object/);
    }
  });

  test("the picture of the second turn has the limit of its text", () => {
    const { sentences, picture } = named("turn 2");
    const [, limit] = /limit is (\d+) km/.exec(sentences);
    expect(picture.querySelector(".drive-title b").textContent).toBe(`Limit ${limit} km`);
  });

  test("each bar of a drive has its leg's km, and both of its cities have their positions", () => {
    const positions = input.split("\n")[1].split(" ").map(Number);
    for (const { headline, picture } of steps.filter(({ name }) => /^(drive|round \d+)$/.test(name))) {
      const drive = picture.querySelector(".drive-title + svg");
      const numbersIn = (selector) =>
        [...drive.querySelectorAll(selector)].map(({ textContent }) => Number.parseInt(textContent, 10));
      const [legs, cities, kms] = [numbersIn("text.inside"), numbersIn(".city text"), numbersIn("text.position")];
      expect(legs, headline).toHaveLength(drive.querySelectorAll("rect.leg").length);
      expect(kms, headline).toEqual(cities.map((city) => positions[city - 1]));
      let km = Math.min(...kms);
      for (const leg of legs) {
        km += leg;
        expect(kms, headline).toContain(km);
      }
    }
  });

  test("the outline names the steps without a number that an exercise asks for", () => {
    const afterExercise = steps.filter((_, index) => steps[index - 1]?.isExercise || /^round/.test(steps[index].name));
    const titles = afterExercise.map(({ title, headline }) => `${title ?? headline}`);
    expect(
      titles.filter((title) => /\d+ (km|L|litre)|too short|is enough|no search|needs a search/.test(title)),
    ).toEqual([]);
  });

  test("a step about a cell shows it, with its value", () => {
    for (const { headline, picture } of steps.filter(({ cell }) => cell)) {
      expect(picture.querySelector("td.selected")?.textContent, headline).toMatch(/^\d+$/);
    }
    expect(named("row 0").picture.querySelector("td.selected").parentElement.textContent).toMatch(/^1 refuel/);
    expect(named("look up").sentences).toContain(
      `is ${named("look up").picture.querySelector(".selected").textContent} km`,
    );
  });

  test("the exercise on the last stop has the whole row above", () => {
    const cells = [...named("choose stop").picture.querySelectorAll("tbody tr:first-child td")];
    expect(cells.filter(({ textContent }) => textContent === "")).toEqual([]);
  });

  test("the exercise on limits has something to find", async () => {
    const step = named("pick limits");
    const offered = step.picture.querySelectorAll("[role=group] button").length;
    expect(step.picture.querySelector(".solved")).toBeNull();
    await press(step, "Show me");
    expect(step.picture.querySelector("output").textContent).toMatch(new RegExp(`^✓ .*Among these ${offered} limits`));
    expect([...step.picture.querySelectorAll("[role=group] button")].at(-1).getAttribute("aria-current")).toBe("false");
  });

  test("the claim about 32 bits is made for the contest's limits alone", () => {
    expect(steps.find(({ headline }) => headline.includes("32-bit")).sentences).toMatch(/^Within the contest's limits/);
  });
});
