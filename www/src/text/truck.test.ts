import { expect, test } from "vitest";
import { solve } from "../../testing/solver";
import { SAMPLE } from "../state/input/examples";
import { plainText } from "./numbers";
import { describeDriveProgress, describeStopWindow, describeTruck } from "./truck";

const NO_REFUELS = "3 1\n1 4 9\n1 3 5 0\n";

/** The sentences about one truck, with the minimum tank unless another is tried. */
function textsOf(input, truck, triedTank = "") {
  const session = solve(input);
  session.tryTank(triedTank);
  const detail = session.detail(truck);
  return {
    plan: plainText(
      describeTruck(
        detail,
        detail.windows.some(([earliest, latest]) => earliest < latest),
      ),
    ),
    afterLegs: (legs) => plainText(describeDriveProgress(detail, legs)),
  };
}

test("a stop's window names one city, two, or a range", () => {
  const texts = [3, 4, 7].map((latest) => plainText(describeStopWindow([3, latest])));
  expect(texts).toEqual(["city 3", "city 3 or 4", "any city from 3 to 7"]);
});

test("other possible stops are said not to help", () => {
  expect(textsOf(SAMPLE, 6).plan).toContain("That does not help: some leg would still be 5 km long.");
});

test.each([0, 3])("a route of one gap has nowhere to refuel, with %i refuels allowed", (refuels) => {
  expect(textsOf(`2 1\n1 4\n1 2 5 ${refuels}\n`, 1).plan).toContain(
    "Its binding leg is from city 1 to 2. There is no city on the way to refuel in.",
  );
});

test("with a long tank, a stall says how many litres are missing", () => {
  const input = "3 1\n1 999999000 999999999\n1 3 999999999 0\n";
  expect(solve(input).summary().tank).toBe(999_999_997_000_000_002n);
  expect(textsOf(input, 1, "999999997000000001").plan).toContain("It needs 1 more litre for the 999 km to city 3");
});

test("a truck that is stranded is told that it has no refuels", () => {
  const { plan, afterLegs } = textsOf(NO_REFUELS, 1, "39");
  expect(plan).toContain("It needs 25 L for the 5 km to city 3, but has only 24 L. It is not allowed to refuel.");
  expect(afterLegs(1)).toContain("It gets to city 2 with 24 L left. It is stranded there. It needs 25 L");
});

test("Drive describes the start, a leg, a stop and the finish", () => {
  expect([0, 0.5, 1, 3].map(textsOf(SAMPLE, 6).afterLegs)).toEqual([
    "It starts in city 1 with a full tank.",
    "It drives the 5 km to city 3.",
    "It gets to city 3 with 0 L left. It fills its tank there.",
    "It gets to city 5 with 11 L left. That is its finish.",
  ]);
});
