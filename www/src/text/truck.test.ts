import { expect, test } from "vitest";
import { generated, solve } from "../../testing/solver";
import { EXAMPLES, SAMPLE } from "../state/input/examples";
import { plainText } from "./numbers";
import { describeDriveProgress, describeLegEnd, describeTruck } from "./truck";

const NO_REFUELS = "3 1\n1 4 9\n1 3 5 0\n";

/** The sentences about one truck, with the minimum tank unless another is tried. */
function textsOf(input, truck, triedTank = "") {
  const session = solve(input);
  session.tryTank(triedTank);
  const detail = session.detail(truck);
  const movableStop = detail.lane.stops.find((stop, index) => detail.earliestStops[index] < stop);
  return {
    plan: plainText(describeTruck(detail, movableStop)),
    legEnds: detail.trip.legs.map((_, index) => plainText(describeLegEnd(detail, index))),
    afterLegs: (legs) => plainText(describeDriveProgress(detail, legs)),
  };
}

test("Legs names each stop, and offers only the cities that work with the other stops", () => {
  expect(textsOf(EXAMPLES["A choice of stops"].text, 1).legEnds).toEqual([
    "refuels in city 2",
    "refuels in city 7",
    "refuels in city 11 (or in any city from 8 to 10)",
    "arrives",
  ]);
});

test("the card gives the answer's reason, and names another possible stop", () => {
  expect(textsOf(SAMPLE, 6).plan).toBe(
    "It could refuel in city 2 instead of 3, but that saves nothing. With 54 litres it would need 3 refuels, and it may make only 2.",
  );
  expect(textsOf(SAMPLE, 1).plan).toBe(
    "Its binding leg is from city 1 to 3. With 49 litres it would need 1 refuel, and it may not refuel.",
  );
});

test("a refuel in the city where the truck is stranded is told everywhere", () => {
  const { plan, legEnds, afterLegs } = textsOf(SAMPLE, 2, "44");
  expect(plan).toBe(
    "No choice of stops gets it past city 4. It refuels there. It needs 48 L for the 4 km to city 5, but a full tank has only 44 L.",
  );
  expect(legEnds).toEqual(["refuels in city 2", "refuels in city 3", "refuels in city 4, but is stranded there"]);
  expect(afterLegs(3)).toContain("It gets to city 4 with 8 L left. It fills its tank there. It is stranded there.");
});

test("one litre below a long answer, no larger amount is said to be missing", () => {
  const gap = "2 1\n1 1000000000\n1 2 999999999 0\n";
  expect(textsOf(gap, 1, "999999998000000000").plan).toContain("Even a full tank is 1 litre too small for the");
  const longHaul = generated("long-haul", 50);
  const { plan } = textsOf(longHaul, 0, String(solve(longHaul).summary().tank - 1n));
  expect(plan).toMatch(
    /^No choice .* city \d+\. It has no refuels left, and has too little fuel for the \d+ km to city \d+\.$/,
  );
});

test("a truck that is stranded is told that it may not refuel", () => {
  const { plan, afterLegs } = textsOf(NO_REFUELS, 1, "39");
  expect(plan).toContain("It needs 25 L for the 5 km to city 3, but has only 24 L. It may not refuel.");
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
