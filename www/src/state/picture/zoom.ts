// Zooming and panning the road.

import type { Layout } from "../../draw/layout";
import { gapWidths, nearestCity } from "../../draw/scale";
import { clamp } from "../../util/clamp";
import { decider } from "./list";
import { layout, zoom } from "./road";
import { openDetail } from "./truck";

/** Zooming ends when the closest two cities are this share of the view apart. */
const ROOMY = 0.4;

/** Where a city is, as a share of the whole road. */
const placeOf = ({ x, left, right }: Layout, city: number) =>
  zoom.value.from + (x(city) - left) / (right - left) / zoom.value.k;

export const deepestZoom = (road: Layout) =>
  Math.max(2, (ROOMY * (road.right - road.left) * zoom.value.k) / Math.min(...gapWidths(road)));

export function setZoom(k: number, from: number) {
  zoom.value = { k, from: clamp(from, 0, 1 - 1 / k) };
}

const centreOn = (k: number, place: number) => setZoom(k, place - 0.5 / k);

/** Zooms about a point, or about a city near it: half a pixel off, and a deep zoom loses the city. */
export function zoomAbout(k: number, x: number) {
  const road = layout.value;
  if (!road) return;
  const city = road.x(nearestCity(road, x));
  const anchor = Math.abs(city - x) <= 12 && road.inView(city) ? city : x;
  const share = (anchor - road.left) / (road.right - road.left);
  setZoom(k, zoom.value.from + share / zoom.value.k - share / k);
}

/** The open truck's binding leg, or where it stalls. */
function legOfInterest(): number[] | undefined {
  const lane = openDetail.value?.lane ?? decider.value;
  return lane?.stall ? [lane.stall.city, lane.stall.city + 1] : lane?.binding;
}

/**
 * Keeps that leg in view, or one of its ends once it no longer fits. If the user has panned away from it, the city
 * nearest to the middle stays, so the view is never empty.
 */
export function zoomBy(factor: number) {
  const [road, leg] = [layout.value, legOfInterest()];
  if (!road || !leg) return;
  const k = clamp(zoom.value.k * factor, 1, deepestZoom(road));
  const [from, to] = leg.map((city) => placeOf(road, city));
  const inView = road.x(leg[1]) >= road.left && road.x(leg[0]) <= road.right;
  if (!inView) return centreOn(k, placeOf(road, nearestCity(road, (road.left + road.right) / 2)));
  if ((to - from) * k < 0.95) return centreOn(k, (from + to) / 2);
  // The end with the closer neighbour has more to show.
  const gaps = gapWidths(road);
  const tightest = (city: number) => Math.min(gaps[city - 2] ?? Infinity, gaps[city - 1] ?? Infinity);
  centreOn(k, tightest(leg[0]) <= tightest(leg[1]) ? from : to);
}

export function zoomToLeg(leg = legOfInterest()) {
  const road = layout.value;
  if (!road || !leg) return;
  const [from, to] = leg.map((city) => placeOf(road, city));
  // A leg that is wide already still grows, so that the click is seen to work.
  const share = clamp(2 * (to - from), ROOMY, 0.9);
  centreOn(Math.max(1, share / (to - from)), (from + to) / 2);
}

/** Moves right by so many widths of the view. */
export const panBy = (views: number) => setZoom(zoom.value.k, zoom.value.from + views / zoom.value.k);
