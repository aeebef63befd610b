import { expect, test } from "vitest";
import { solve } from "../../testing/solver";
import { SAMPLE } from "../state/input/examples";
import { describeDecider, explainNeed } from "./answer";
import { plainText } from "./numbers";

function explain(input) {
  const summary = solve(input).summary();
  const sentences = [describeDecider, explainNeed];
  return sentences.map((write) => plainText(write(summary))).join(" ");
}

test("the sample's answer is explained by too few refuels", () => {
  expect(explain(SAMPLE)).toContain(
    "Truck 6 decides the answer. Its binding leg, its longest drive without refuelling, is the 5 km from city 1 to 3. " +
      "With only 2 refuels, no choice of stops makes that leg shorter. At 11 L/km, it takes 55 litres.",
  );
});

test("a gap is named as the cause", () => {
  expect(explain("4 1\n10 20 30 50\n1 4 1 4\n")).toContain(
    "20 km from city 3 to 4. There is no city between these two",
  );
});

test("a truck with no refuels must drive its whole route on one tank", () => {
  expect(explain("3 1\n1 4 9\n1 3 5 0\n")).toContain("8 km from city 1 to 3. The truck is not allowed to refuel.");
});

test.each([0, 3])("a route of one gap has nowhere to refuel, with %i refuels allowed", (refuels) => {
  const explanation = explain(`2 1\n1 4\n1 2 5 ${refuels}\n`);
  expect(explanation).toContain("3 km from city 1 to 2. There is no city on the way");
  expect(explanation).toContain("it takes 15 litres");
});

test("a long answer is not repeated", () => {
  expect(explain("2 1\n1 1000000000\n1 2 999999999 0\n")).toMatch(
    /from city 1 to 2\. There is no city on the way to refuel in\.$/,
  );
});
