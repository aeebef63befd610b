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
  expect(plan).toContain("Refuels in city 2 or 3, then in city 4.");
  expect(plan).toContain("down to 44 litres, and the tank from 55 to 52, because truck 3 then decides");
});

test("one more refuel for another truck leaves the tank as it is", () => {
  expect(textsOf(SAMPLE, 1).plan).toContain(
    "It may not refuel, so the whole trip is its binding leg. Allowing one refuel would bring its need down to 30 litres; the tank stays",
  );
});

test.each([0, 3])("a route of one gap has nowhere to refuel, with %i refuels allowed", (refuels) => {
  expect(textsOf(`2 1\n1 4\n1 2 5 ${refuels}\n`, 1).plan).toContain(
    "no city on the way to refuel in, so the whole trip is its binding leg.",
  );
});

test("with a long tank, a stall says how many litres are missing", () => {
  const input = "3 1\n1 999999000 999999999\n1 3 999999999 0\n";
  expect(solve(input).summary().tank).toBe(999_999_997_000_000_002n);
  expect(textsOf(input, 1, "999999997000000001").plan).toContain("it is 1 litre short for the 999 km to city 3");
});

test("a truck that is stuck is told that it has no refuels", () => {
  const { plan, afterLegs } = textsOf(NO_REFUELS, 1, "39");
  expect(plan).toContain("take 25 L, and it may not refuel and has only 24 L.");
  expect(afterLegs(1)).toContain("It gets to city 2 with 24 L, may not refuel, and stalls");
});

test("Drive describes the start, a leg, a stop and the finish", () => {
  expect([0, 0.5, 1, 3].map(textsOf(SAMPLE, 6).afterLegs)).toEqual([
    "It starts full in city 1.",
    "It drives the 5 km to city 3.",
    "It gets to city 3 with 0 L, and refuels to 55.",
    "It gets to city 5 with 11 L. That is its finish.",
  ]);
});
