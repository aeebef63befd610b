// @vitest-environment happy-dom
// The lesson's words may change, so these tests find the steps themselves, and check only numbers and key words.
import { render } from "preact";
import { describe, expect, test } from "vitest";
import { stepsOn } from "../../../testing/lesson";
import { generated } from "../../../testing/solver";
import { SAMPLE } from "../../state/input/examples";
import { CHAPTER_TITLES } from "./chapters";

function textOfPicture(step) {
  const element = document.createElement("div");
  render(step.picture(600, 400), element);
  return element.textContent;
}

describe.each([
  ["the sample", SAMPLE],
  ["a long haul", generated("long-haul", 2000)],
  ["a lopsided road", "7 3\n1 2 4 7 999999990 999999999 1000000000\n1 7 1000000000 2\n1 4 3 1\n5 7 2 0\n"],
  ["two cities with no refuel", "2 1\n1 2\n1 2 1 0\n"],
])("on %s", (_, input) => {
  const steps = stepsOn(input);

  test.each(Object.keys(CHAPTER_TITLES))("each step of chapter %s has its own name for links", (chapter) => {
    const names = steps.filter((step) => step.chapter === chapter).map(({ name }) => name);
    expect(names).not.toEqual([]);
    expect(names).toEqual([...new Set(names)]);
  });

  test("no headline repeats the one before it, so a screen reader announces each", () => {
    const headlines = steps.map(({ headline }) => headline);
    expect(headlines.filter((headline, index) => headline === headlines[index - 1])).toEqual([]);
  });
});

describe("the sample's lesson", () => {
  const steps = stepsOn(SAMPLE);

  test("begins with the problem", () => {
    expect(steps[0].headline).toMatch(/problem/);
  });

  test("has at most 42 steps", () => {
    expect(steps.length).toBeLessThanOrEqual(42);
  });

  test("ends on the recap", () => {
    expect(steps.at(-1).headline).toContain("Recap");
  });

  test.each(["greedy", "monotone", "binary search", "too slow", "dynamic programming", "two pointers", "ln m"])(
    "has a headline that says %s",
    (words) => {
      expect(steps.map(({ headline }) => headline.toLowerCase()).join("\n")).toContain(words);
    },
  );

  test.each([
    ["search", "O(n log D)", /32-bit/],
    ["slow", "O(m n log D)", /bound/],
    ["table", "O(n³", /401/],
    ["shuffle", "O(m n +", /shuffle/],
  ])("ends chapter %s on its cost and its mistake", (chapter, time, mistake) => {
    const [cost, last] = steps.filter((step) => step.chapter === chapter && step.name !== "recap").slice(-2);
    expect(cost.sentences).toContain(time);
    expect(cost.sentences).toContain("memory");
    expect(last.headline).toMatch(mistake);
  });

  test("sets the sizes of the tables against the memory limit", () => {
    const step = steps.find(({ headline }) => headline.includes("401"));
    const text = `${step.headline} ${step.sentences} ${textOfPicture(step)}`;
    for (const size of [/492\sMiB/, /246\sMiB/, /0\.6\sMiB/, /256\sMiB/]) expect(text).toMatch(size);
  });
});
