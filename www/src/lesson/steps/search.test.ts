// @vitest-environment happy-dom
// Tests chapters 1 and 2, and their exercises.
import { render } from "preact";
import { act } from "preact/test-utils";
import { describe, expect, test } from "vitest";
import { stepsOn } from "../../../testing/lesson";
import { generated } from "../../../testing/solver";
import { SAMPLE } from "../../state/input/examples";

const inChapter = (chapter, input = SAMPLE, choices = {}) =>
  stepsOn(input, choices).filter((step) => step.chapter === chapter);

function show(name, input = SAMPLE, choices = {}, width = 1200) {
  const element = document.createElement("div");
  const step = inChapter("search", input, choices).find((each) => each.name === name);
  render(step.picture(width, 450), element);
  const buttons = () => [...element.querySelectorAll("button")];
  const nameOf = (button) => button.getAttribute("aria-label") ?? button.textContent;
  return {
    element,
    choices: () => buttons().slice(0, -1).map(nameOf),
    press: (start) =>
      act(() =>
        buttons()
          .find((button) => nameOf(button).startsWith(start))
          .click(),
      ),
    feedback: () => element.querySelector("output").textContent,
    isSolved: () => element.querySelector(".solved") !== null,
  };
}

test("the chapters are short, and every released step name still opens a step", () => {
  const rounds = [1, 2, 3, 4].map((round) => `round ${round}`);
  const released = {
    search: [
      "problem",
      "reach",
      "leg 1",
      "leg 2",
      "drive",
      "safe",
      "monotone",
      ...rounds,
      "need",
      "answer",
      "cost",
      "mistake",
    ],
    slow: ["product", "cost", "mistake"],
  };
  for (const [chapter, names] of Object.entries(released)) {
    const steps = inChapter(chapter);
    expect(names.filter((old) => !steps.some(({ name, replaces }) => name === old || replaces?.test(old)))).toEqual([]);
  }
  expect(inChapter("search", generated("long-haul", 20)).map(({ name }) => name)).toContain("rounds");
  expect(inChapter("search").length).toBeLessThanOrEqual(16);
  expect(inChapter("slow")).toHaveLength(3);
});

test("nothing states the reach before the student has searched for it", () => {
  // The truck's reach is 37 km, and no city stands at that km.
  const input = "5 1\n100 120 137 160 190\n1 5 2 2\n";
  const steps = inChapter("search", input);
  const statesReach = ({ name, headline, sentences, excerpt }) => {
    // A bar has the km of its own leg, and does not say that this is the reach.
    const texts = show(name, input).element.querySelectorAll("text:not(.inside), p, output");
    const labels = [...texts].map((each) => each.textContent);
    return /\b(37|74)\b/.test([headline, sentences, ...labels, ...Object.values(excerpt?.values ?? {})].join(" "));
  };
  const exercise = steps.findIndex(({ name }) => name === "pick limits");
  expect(exercise).toBeGreaterThan(0);
  expect(steps.slice(0, exercise + 1).filter(statesReach)).toEqual([]);
  expect(statesReach(steps.find(({ name }) => name === "need"))).toBe(true);
});

describe("choosing stops", () => {
  test("a stop too many replaces the oldest one", () => {
    const exercise = show("choose stops");
    expect(exercise.choices()).toEqual(["City 2", "City 3", "City 4"]);
    exercise.press("City 2");
    exercise.press("City 3");
    expect([exercise.feedback(), exercise.isSolved()]).toEqual([expect.stringMatching(/7 km.*77 litres/), false]);
    exercise.press("City 4");
    expect([exercise.feedback(), exercise.isSolved()]).toEqual([
      expect.stringMatching(/city 2.*5 km.*55 litres/),
      true,
    ]);
    exercise.press("City 3");
    expect(exercise.feedback()).toMatch(/8 km.*88 litres/);
  });

  test.each([1, 3])("truck %i has nothing to choose, and is told so", (truck) => {
    const exercise = show("choose stops", SAMPLE, { truck });
    expect(exercise.choices()).toEqual([]);
    expect(exercise.feedback()).toContain("nothing to choose");
  });
});

test("picking limits counts each new limit as a try, until the reach is certain", () => {
  const exercise = show("pick limits");
  for (const limit of ["8 km", "8 km", "5 km"]) exercise.press(limit);
  expect([exercise.feedback(), exercise.isSolved()]).toEqual([expect.stringMatching(/^Try 2: 5 km is enough/), false]);
  exercise.press("4 km");
  expect(exercise.feedback()).toMatch(/4 km is too short.*reach is 5 km.*3 tries.*4 tries/);
  exercise.press("1 km");
  expect(exercise.feedback()).toContain("used 3 tries");
});

test.each(["choose stops", "pick limits"])("%s offers few choices on a long route, and Show me solves it", (name) => {
  const exercise = show(name, generated("long-haul", 20));
  expect(exercise.choices().length).toBeGreaterThan(2);
  expect(exercise.choices().length).toBeLessThan(10);
  expect(exercise.isSolved()).toBe(false);
  exercise.press("Show me");
  expect(exercise.isSolved()).toBe(true);
});

test("a limit that is picked again is not called a new try", () => {
  const exercise = show("pick limits");
  for (const limit of ["1 km", "12 km", "1 km"]) exercise.press(limit);
  expect(exercise.feedback()).toMatch(/^You have tried this one/);
});

test("the limits on offer are no longer than the route, and the sentence does not give the reach away", () => {
  const input = "6 1\n1 2 3 4 5 100\n1 6 3 3\n";
  const limits = show("pick limits", input)
    .choices()
    .map((label) => Number.parseInt(label, 10));
  expect(limits).toContain(95);
  expect(Math.max(...limits)).toBeLessThanOrEqual(99);
  expect(inChapter("search", input).find(({ name }) => name === "pick limits").sentences).not.toContain("95");
});

test("each round adds a row to the range, whose width is in proportion to the limits that are left", () => {
  const widths = [...show("round 3").element.querySelectorAll("rect.range")].map((row) =>
    Number(row.getAttribute("width")),
  );
  expect(widths.map((width) => Math.round((12 * width) / widths[0]))).toEqual([12, 6, 3, 2]);
});
