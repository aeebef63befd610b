// The actions that zoom and pan the road. `k` is the magnification, and `from` is the fraction of the road that lies to
// the left of the view.
import type { Layout } from "../../draw/layout";
import { gapWidths, nearestCity } from "../../draw/scale";
import { clamp } from "../../util/clamp";
import { changeView } from "../current/shown-input";
import { decider } from "./list";
import { layout, zoom } from "./road";
import { openDetail } from "./truck";

/** Zooming in stops when the two closest cities are this fraction of the view apart. */
const WIDE_GAP = 0.4;
/** Zooming centres on a city if the pointer is within this many units of it. */
const SNAP_UNITS = 12;

/** Where a city is, as a fraction of the whole road. */
const fractionOf = ({ x, left, right }: Layout, city: number) =>
  zoom.value.from + (x(city) - left) / (right - left) / zoom.value.k;

export const deepestZoom = (road: Layout) =>
  Math.max(2, (WIDE_GAP * (road.right - road.left) * zoom.value.k) / Math.min(...gapWidths(road)));

export function setZoom(k: number, from: number) {
  changeView({ zoom: { k, from: clamp(from, 0, 1 - 1 / k) } });
}

const centreOn = (k: number, fraction: number) => setZoom(k, fraction - 0.5 / k);

/**
 * Zooms so that the point at `x` stays where it is. If a city is near, that city stays instead, because at a deep zoom
 * half a unit of error would move it out of view.
 */
export function zoomAbout(k: number, x: number) {
  const road = layout.value;
  if (!road) return;
  const cityX = road.x(nearestCity(road, x));
  const anchor = Math.abs(cityX - x) <= SNAP_UNITS && road.inView(cityX) ? cityX : x;
  const fractionOfView = (anchor - road.left) / (road.right - road.left);
  setZoom(k, zoom.value.from + fractionOfView / zoom.value.k - fractionOfView / k);
}

/** The two cities of the open truck's binding leg or, if the truck is stranded, of the gap that it cannot cross. */
function legOfInterest(): number[] | undefined {
  const lane = openDetail.value?.lane ?? decider.value;
  return lane?.stall ? [lane.stall.city, lane.stall.city + 1] : lane?.binding;
}

/**
 * Zooms in or out, and keeps the leg of interest in view, or one of its ends when the leg no longer fits. If the user has
 * panned away from that leg, it keeps the city nearest to the middle, so the view is never empty.
 */
export function zoomBy(factor: number) {
  const road = layout.value;
  const leg = legOfInterest();
  if (!road || !leg) return;
  const k = clamp(zoom.value.k * factor, 1, deepestZoom(road));
  const isLegInView = road.x(leg[1]) >= road.left && road.x(leg[0]) <= road.right;
  if (!isLegInView) return centreOn(k, fractionOf(road, nearestCity(road, (road.left + road.right) / 2)));
  const [from, to] = leg.map((city) => fractionOf(road, city));
  const legFits = (to - from) * k < 0.95;
  if (legFits) return centreOn(k, (from + to) / 2);
  // The end with the closer neighbour has more to show.
  const gaps = gapWidths(road);
  const smallerGapAt = (city: number) => Math.min(gaps[city - 2] ?? Infinity, gaps[city - 1] ?? Infinity);
  centreOn(k, smallerGapAt(leg[0]) <= smallerGapAt(leg[1]) ? from : to);
}

export function zoomToLeg(leg = legOfInterest()) {
  const road = layout.value;
  if (!road || !leg) return;
  const [from, to] = leg.map((city) => fractionOf(road, city));
  // A leg that is wide already still grows, so the user sees that the click worked.
  const fractionOfView = clamp(2 * (to - from), WIDE_GAP, 0.9);
  centreOn(Math.max(1, fractionOfView / (to - from)), (from + to) / 2);
}

/** Moves the view to the right by this many times its own width. */
export const panBy = (viewWidths: number) => setZoom(zoom.value.k, zoom.value.from + viewWidths / zoom.value.k);
