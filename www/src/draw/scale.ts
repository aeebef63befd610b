// Where the cities are, from left to right.
import type { Lane } from "../../pkg/trucks.js";
import { clamp } from "../util/clamp";

/** How far marks may reach past the ends of a scale. */
const OVERHANG = 12;

export type Spacing = "true" | "even";
/** The magnification, and the share of the road that is left of the view. */
export type Zoom = { k: number; from: number };
export const WHOLE_ROAD: Zoom = { k: 1, from: 0 };

export type Scale = ReturnType<typeof scaleOf>;

/** The function whose graph joins the points (from[i], to[i]) by straight lines, and goes on straight at both ends. */
const polyline =
  (from: number[], to: number[]): ((value: number) => number) =>
  (value) => {
    let [low, high] = [0, from.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (from[middle] <= value) low = middle;
      else high = middle;
    }
    return to[low] + ((value - from[low]) / (from[high] - from[low])) * (to[high] - to[low]);
  };

/** The scale that puts each of some kilometres at its pixel, and shows what lies from `left` to `right`. */
export function scaleOf(
  positions: number[],
  { kms, pixels, left, right }: { kms: number[]; pixels: number[]; left: number; right: number },
) {
  const xOfKm = polyline(kms, pixels);
  return {
    positions,
    left,
    right,
    xOfKm,
    kmAt: polyline(pixels, kms),
    x: (city: number) => xOfKm(positions[city - 1]),
    inView: (x: number) => x > left - 1 && x < right + 1,
    /** Deep in a zoom, a line's end can be billions of pixels away. */
    clipX: (x: number) => clamp(x, left - OVERHANG, right + OVERHANG),
  };
}

type Frame = { left: number; right: number; spacing: Spacing; zoom: Zoom };

/** The scale of a run of cities, true or evenly spaced, at a zoom. */
export function scaleOfRun(positions: number[], run: number[], { left, right, spacing, zoom }: Frame): Scale {
  const kms = spacing === "even" ? run : [run[0], run[run.length - 1]];
  const pixels = kms.map((_, at) => left + (right - left) * zoom.k * (at / (kms.length - 1) - zoom.from));
  return scaleOf(positions, { kms, pixels, left, right });
}

/** The scale of a truck's own route. */
export const scaleOfRoute = (
  positions: number[],
  { start, finish }: Lane,
  left: number,
  right: number,
  spacing: Spacing,
): Scale => scaleOfRun(positions, positions.slice(start - 1, finish), { left, right, spacing, zoom: WHOLE_ROAD });

/** The pixels of each gap. */
export const gapWidths = ({ positions, x }: Scale) => positions.slice(1).map((_, at) => x(at + 2) - x(at + 1));

export function nearestCity({ positions, x }: Scale, to: number) {
  const after = positions.findIndex((_, at) => x(at + 1) >= to) + 1 || positions.length;
  return after > 1 && to - x(after - 1) < x(after) - to ? after - 1 : after;
}
