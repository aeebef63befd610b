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
    plan: plainText(describeTruck(detail, session.summary().tank)),
    afterLegs: (legs) => plainText(describeDriveProgress(detail, legs)),
  };
}

test("a stop's window names one city, two, or a range", () => {
  const texts = [3, 4, 7].map((latest) => plainText(describeStopWindow([3, latest])));
  expect(texts).toEqual(["city 3", "city 3 or 4", "any city from 3 to 7"]);
});

test("the deciding truck's plan has its stops, and what one more refuel would change", () => {
  const { plan } = textsOf(SAMPLE, 6);
  expect(plan).toContain("It refuels in city 2 or 3, then in city 4.");
  expect(plan).toContain("need 44 litres. The answer would fall from 55 to 52. Then truck 3 would decide it.");
});

test("one more refuel for another truck leaves the tank as it is", () => {
  expect(textsOf(SAMPLE, 1).plan).toContain(
    "Its only leg is the whole trip. The truck is not allowed to refuel. With one refuel, it would need 30 litres. The answer would stay the same",
  );
});

test.each([0, 3])("a route of one gap has nowhere to refuel, with %i refuels allowed", (refuels) => {
  expect(textsOf(`2 1\n1 4\n1 2 5 ${refuels}\n`, 1).plan).toContain(
    "Its only leg is the whole trip. There is no city on the way to refuel in.",
  );
});

test("with a long tank, a stall says how many litres are missing", () => {
  const input = "3 1\n1 999999000 999999999\n1 3 999999999 0\n";
  expect(solve(input).summary().tank).toBe(999_999_997_000_000_002n);
  expect(textsOf(input, 1, "999999997000000001").plan).toContain("It needs 1 more litre for the 999 km to city 3");
});

test("a truck that is stuck is told that it has no refuels", () => {
  const { plan, afterLegs } = textsOf(NO_REFUELS, 1, "39");
  expect(plan).toContain("It needs 25 L for the 5 km to city 3, but has only 24 L. It is not allowed to refuel.");
  expect(afterLegs(1)).toContain("It gets to city 2 with 24 L left. It is stuck there. It needs 25 L");
});

test("Drive describes the start, a leg, a stop and the finish", () => {
  expect([0, 0.5, 1, 3].map(textsOf(SAMPLE, 6).afterLegs)).toEqual([
    "It starts in city 1 with a full tank.",
    "It drives the 5 km to city 3.",
    "It gets to city 3 with 0 L left. It fills its tank there.",
    "It gets to city 5 with 11 L left. That is its finish.",
  ]);
});
