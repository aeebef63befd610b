// @vitest-environment happy-dom
// Tests the steps of chapter 4 and its exercise.
import { render } from "preact";
import { act } from "preact/test-utils";
import { describe, expect, test } from "vitest";
import { stepsOn } from "../../../testing/lesson";
import { SAMPLE } from "../../state/input/examples";

const ONE_TRUCK = "2 1\n1 2\n1 2 1 0\n";
/** In either order, the first truck sets the tank to 20 L, and that is enough for the second. */
const EQUAL_TRUCKS = "3 2\n1 3 7\n1 3 5 1\n1 3 5 1\n";

const chapterOn = (input) => stepsOn(input).filter(({ chapter }) => chapter === "shuffle");

function openExercise(input) {
  const element = document.createElement("div");
  const step = chapterOn(input).find(({ name }) => name === "exercise");
  render(step.picture(900, 450), element);
  const press = (label) =>
    act(() => [...element.querySelectorAll("button")].find((each) => each.textContent === label).click());
  return { element, press, feedback: () => element.querySelector("output").textContent };
}

test("the sample has at most 11 steps, with the recap", () => {
  expect(chapterOn(SAMPLE).length).toBeLessThanOrEqual(11);
});

test.each(["idea", "shuffle", "turn 1", "turn 2", "count", "chance", "sum", "cost", "mistake"])(
  "the released step %s keeps its name",
  (name) => expect(chapterOn(SAMPLE).map((step) => step.name)).toContain(name),
);

test.each(["turn 3", "turn 4", "turn 5", "turn 6"])("a link to %s opens the result of all turns", (name) => {
  expect(chapterOn(SAMPLE).find(({ replaces }) => replaces?.test(name)).name).toBe("count");
});

describe.each([
  ["the sample", SAMPLE, "Yes, search", "No search", /11 L.*40 L.* 3 km.*stranded in city 4/, "turn 2"],
  ["equal trucks", EQUAL_TRUCKS, "No search", "Yes, search", /5 L.*20 L.* 4 km.*arrives in city 3/, "turn 2"],
  ["one truck", ONE_TRUCK, "Yes, search", "No search", /1 L.*0 L.* 0 km.*stranded in city 1/, "turn 1"],
])("the exercise on %s", (_, input, right, wrong, explanation, answerStep) => {
  test("comes just before its answer", () => {
    const names = chapterOn(input).map(({ name }) => name);
    expect(names[names.indexOf("exercise") + 1]).toBe(answerStep);
  });

  test("shows the drive only after a choice, and judges each choice", async () => {
    const { element, press, feedback } = openExercise(input);
    expect(element.textContent).not.toMatch(/stranded|arrives/);
    await press(wrong);
    expect(feedback()).toMatch(/is not right/);
    expect(feedback()).toMatch(explanation);
    expect(element.querySelector(".drive-title").textContent).toMatch(/stranded|arrives/);
    await press(right);
    expect(feedback()).toMatch(/is right/);
  });

  test("gives the answer on request", async () => {
    const { element, press, feedback } = openExercise(input);
    await press("Show me");
    expect(feedback()).toMatch(explanation);
    expect(element.querySelector("[aria-pressed=true]").textContent).toBe(right);
  });
});

test("the exercise gives the facts that are needed to work it out", () => {
  const facts = [...openExercise(SAMPLE).element.querySelectorAll(".facts b")].map((fact) => fact.textContent);
  expect(facts).toEqual(["40 L", "11 L/km", "12 km", "2"]);
});
