// @vitest-environment happy-dom
import { describe, expect, test } from "vitest";
import { generated, solve } from "../../testing/solver";
import { SAMPLE } from "../state/input/examples";
import { layOutCloseUp } from "./close-up";

function closeUp(input, right, triedTank = "") {
  const session = solve(input);
  session.tryTank(triedTank);
  const detail = session.detail(0);
  return { ...layOutCloseUp(detail, session.summary().positions, { left: 0, right }), binding: detail.lane.binding };
}

const oneTruckOn = (positions, refuels) =>
  `${positions.length} 1\n${positions.join(" ")}\n1 ${positions.length} 1 ${refuels}\n`;
const doublingGaps = Array.from({ length: 30 }, (_, index) => 2 ** index);
const tinyAndHugeGaps = Array.from({ length: 12 }, (_, index) => 1 + 9e6 * Math.floor(index / 2) + (index % 2));

describe.each([300, 900])("%i px wide", (width) => {
  test.each([
    ["the sample", SAMPLE],
    ["gaps that double", oneTruckOn(doublingGaps, 3)],
    ["gaps of 1 km between gaps of millions", oneTruckOn(tinyAndHugeGaps, 12)],
    ["a long haul", generated("long-haul", 100)],
  ])("the legs fill the chart, and the binding leg is wide: %s", (_, input) => {
    const { legs, scale, binding } = closeUp(input, width);
    expect(scale.x(legs[0].from)).toBeCloseTo(0);
    expect(scale.x(legs.at(-1).to)).toBeCloseTo(width);
    expect(legs.map(({ from, to }) => [from, to])).toContainEqual(binding);
    expect(scale.x(binding[1]) - scale.x(binding[0])).toBeGreaterThan(120);
  });
});

test("a short route is shown whole, at true scale", () => {
  const { isWholeRoute, scale } = closeUp(SAMPLE, 1200);
  expect(isWholeRoute).toBe(true);
  expect([1, 3, 4, 5].map((city) => Math.round(scale.x(city)))).toEqual([0, 500, 800, 1200]);
});

test("a stranded truck's chart ends on the gap that it cannot cross", () => {
  const { legs, isWholeRoute } = closeUp("4 1\n10 20 50 60\n1 4 1 4\n", 900, "29");
  expect(legs.at(-1)).toEqual({ from: 2, to: 3, km: 30, litres: 30n });
  expect(isWholeRoute).toBe(false);
});
