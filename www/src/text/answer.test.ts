import { expect, test } from "vitest";
import { solve } from "../../testing/solver";
import { answerText } from "../export/slide";
import { SAMPLE } from "../state/input/examples";

const explain = (input) => answerText(solve(input).summary()).explanation;

test("the sample's answer is proved: it is enough, and one litre less is not", () => {
  expect(explain(SAMPLE)).toBe(
    "Truck 6 decides the answer: no other truck needs more. " +
      "Its binding leg, its longest drive without refuelling, is from city 1 to 3: 5 km × 11 L/km = 55 litres. " +
      "With 54 litres it would need 3 refuels, and it may make only 2.",
  );
});

test("a gap is named as the cause, even if it is not the binding leg", () => {
  expect(explain("9 1\n1 2 3 4 5 6 10 12 16\n2 8 6 2\n")).toBe(
    "Truck 1 decides the answer. Its binding leg, its longest drive without refuelling, is from city 2 to 6: 4 km × 6 L/km = 24 litres. " +
      "With 23 litres it could not drive the 4 km from city 6 to 7, and there is no city between them.",
  );
});

test("a truck with no refuels would need one", () => {
  expect(explain("3 1\n1 4 9\n1 3 5 0\n")).toContain("With 39 litres it would need 1 refuel, and it may not refuel.");
});

test.each([0, 3])("a route of one gap has nowhere to refuel, with %i refuels allowed", (refuels) => {
  expect(explain(`2 1\n1 4\n1 2 5 ${refuels}\n`)).toContain(
    "With 14 litres it could not drive the 3 km from city 1 to 2",
  );
});

test("a long answer is not repeated", () => {
  expect(explain("2 1\n1 1000000000\n1 2 999999999 0\n")).toContain(
    "to 2: 999999999 km. With one litre less it could not",
  );
});
