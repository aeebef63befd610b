// @vitest-environment happy-dom
import { render } from "preact";
import { expect, test } from "vitest";
import { stepsOn } from "../../../testing/lesson";
import { generated } from "../../../testing/solver";
import { SAMPLE } from "../../state/input/examples";

const chapterOn = (input) => stepsOn(input).filter(({ chapter }) => chapter === "table");

function pictureOf(step) {
  const element = document.createElement("div");
  render(step.picture(700, 450), element);
  return element;
}

test("a link to any released step opens that step, or the one that took its place", () => {
  const steps = chapterOn(SAMPLE);
  const kept = ["table", "row 0", "last stop", "crossing", "never back", "tie", "look up", "cost", "mistake"];
  expect(steps.map(({ name }) => name)).toEqual(expect.arrayContaining(kept));
  for (const number of [1, 2, 3, 4, 5, 6]) {
    expect(steps.find(({ replaces }) => replaces?.test(`along ${number}`)).headline).toMatch(/Two pointers/);
  }
  expect(steps.length).toBeLessThanOrEqual(12);
});

test("the words and pictures give the whole method in order, without the C++", () => {
  const text = chapterOn(SAMPLE)
    .map((step) => `${step.sentences} ${pictureOf(step).textContent}`)
    .join(" ");
  const rules = [
    "at most r refuels",
    "best[0][i] = km[i] − km[start]",
    "best[r][start] = 0",
    "cost(j) = max(best[r−1][j], km[i]−km[j])",
    "best[r][i] = min over j of max(best[r−1][j], km[i]−km[j])",
    "While cost(j + 1) < cost(j),",
    "groups, one for each start",
  ];
  const places = rules.map((rule) => text.indexOf(rule));
  expect(places).not.toContain(-1);
  expect(places).toEqual([...places].sort((a, b) => a - b));
});

test.each([
  ["hundreds of cities", generated("long-haul", 200), 5],
  ["two cities", "2 1\n1 2\n1 2 1 0\n", 1],
])("the exercise has a few choices on a road of %s", (_, input, choices) => {
  const exercise = chapterOn(input).find(({ name }) => name === "choose stop");
  expect(pictureOf(exercise).querySelectorAll("[role=group] button")).toHaveLength(choices);
});
