import { expect, test } from "vitest";
import { gapWidths, nearestCity, scaleOfCities, scaleOfRoute, WHOLE_ROAD } from "./scale";

const POSITIONS = [10, 20, 50, 110];
const scaleWith = (spacing, zoom = WHOLE_ROAD) =>
  scaleOfCities(POSITIONS, POSITIONS, { left: 100, right: 700, spacing, zoom });
const cityXs = (scale) => POSITIONS.map((_, index) => Math.round(scale.x(index + 1)));

test("at true spacing, a gap's width is in proportion to its length", () => {
  expect(cityXs(scaleWith("true"))).toEqual([100, 160, 340, 700]);
  expect(gapWidths(scaleWith("true")).map(Math.round)).toEqual([60, 180, 360]);
});

test("at even spacing, all gaps are equally wide, and each has its own scale", () => {
  expect(cityXs(scaleWith("even"))).toEqual([100, 300, 500, 700]);
  expect(scaleWith("even").xOfKm(35)).toBeCloseTo(400);
});

test.each(["true", "even"])("at %s spacing, kmAt undoes xOfKm, also past the ends of the road", (spacing) => {
  const scale = scaleWith(spacing, { k: 3, from: 0.2 });
  for (const km of [-40, 10, 17, 50, 109, 500]) expect(scale.kmAt(scale.xOfKm(km))).toBeCloseTo(km);
});

test("a zoom shows a part of the road, and lines are clipped just outside it", () => {
  const scale = scaleWith("true", { k: 2, from: 0.25 });
  expect(cityXs(scale)).toEqual([-200, -80, 280, 1000]);
  expect(cityXs(scale).map(scale.inView)).toEqual([false, false, true, false]);
  expect(cityXs(scale).map(scale.clipX)).toEqual([88, 88, 280, 712]);
});

test("a truck's own scale spans its route", () => {
  const scale = scaleOfRoute(POSITIONS, { start: 2, finish: 3 }, 0, 300, "true");
  expect([scale.x(2), scale.x(3)]).toEqual([0, 300]);
});

test("the nearest city changes halfway along a gap", () => {
  const cities = [-999, 129, 131, 519, 521, 9999].map((x) => nearestCity(scaleWith("true"), x));
  expect(cities).toEqual([1, 1, 2, 3, 4, 4]);
});
