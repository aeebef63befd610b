// Makes inputs of many shapes from a seed, so that the benchmark can search for the slowest.
// A shape is a choice of a road, of routes, of refuels and of needs.
import { writeFileSync } from "node:fs";
import { seededRandom } from "../../../www/testing/random.js";
import { equaliseNeeds } from "./equal-needs.js";

/** @typedef {(limit: number) => number} Random Returns a whole number below the limit. */
/** @typedef {{ road: string, routes: string, refuels: [number, number], needs: string, seed: number }} Shape */

const LAST_KM = 1e9;
const MAX_CONSUMPTION = 1e9;

/**
 * Each road gives the gap before a city. They all end at or before `LAST_KM`.
 * @type {Record<string, (city: number, cities: number, random: Random) => number>}
 */
const ROADS = {
  even: (_, cities) => LAST_KM / cities,
  random: (_, cities, random) => 1 + random(LAST_KM / cities),
  growing: (city, cities) => Math.round((4e5 / cities) * 1000 ** (city / cities)),
  "one cluster": (city, cities, random) => (city < cities ? 1 + random(2e6 / cities) : LAST_KM - 2e6),
  "several clusters": (city, cities, random) => 1 + random(city % (cities / 8) === 0 ? LAST_KM / 9 : 2e6 / cities),
};

/**
 * No route ends in the last city, so that one cluster is not decided by its last gap alone.
 * @type {Record<string, (cities: number, random: Random) => [number, number]>}
 */
const ROUTES = {
  long: (cities, random) => [1 + random(cities / 3), cities - 1 - random(cities / 3)],
  random(cities, random) {
    const ends = [1 + random(cities - 2), 1 + random(cities - 2)];
    return [Math.min(...ends), Math.max(...ends) + 1];
  },
  short(cities, random) {
    const start = 1 + random(cities - 2);
    return [start, Math.min(cities - 1, start + 1 + random(cities / 20))];
  },
};

const NEEDS = ["equal needs", "equal needs", "equal consumptions", "random consumptions"];

/**
 * Returns `count` shapes. The roads take turns, and the rest is drawn at random. Refuels are drawn evenly among the
 * powers of two, and are either the same for all trucks or vary up to that number.
 * @type {(count: number, cities: number, seed: number) => Shape[]}
 */
export function drawShapes(count, cities, seed) {
  const random = seededRandom(seed);
  const pick = (/** @type {string[]} */ names) => names[random(names.length)];
  const roads = Object.keys(ROADS);
  return Array.from({ length: count }, (_, index) => {
    const most = 2 ** random(Math.log2(cities)) - 1;
    const refuels = /** @type {[number, number]} */ ([random(2) * most, most]);
    return {
      road: roads[index % roads.length],
      routes: pick(Object.keys(ROUTES)),
      refuels,
      needs: pick(NEEDS),
      seed: index,
    };
  });
}

/** @param {Shape} shape */
export function describeShape({ road, routes, refuels: [fewest, most], needs }) {
  return `${road} road, ${routes} routes, ${fewest < most ? `${fewest} to ` : ""}${most} refuels, ${needs}`;
}

/** @type {(shape: Shape, cities: number, trucks: number, file: string) => void} */
export function writeShape({ road, routes, refuels: [fewest, most], needs, seed }, cities, trucks, file) {
  const random = seededRandom(seed);
  let km = 0;
  const positions = Array.from({ length: cities }, (_, index) => {
    km += ROADS[road](index + 1, cities, random);
    return km;
  });
  const lines = Array.from({ length: trucks }, () => {
    const consumption = needs === "random consumptions" ? 1 + random(MAX_CONSUMPTION) : 1;
    return `${ROUTES[routes](cities, random).join(" ")} ${consumption} ${fewest + random(most - fewest + 1)}\n`;
  });
  writeFileSync(file, `${cities} ${trucks}\n${positions.join(" ")}\n${lines.join("")}`);
  if (needs === "equal needs") equaliseNeeds(file);
}
