// A scale converts between places on the road and x coordinates in units. Cities are numbered from 1, as in the input,
// so the position of a city in km is `positions[city - 1]`.
import type { Lane } from "../../pkg/trucks.js";
import { clamp } from "../util/clamp";

/** Marks may extend this many units past the ends of a scale. */
const OVERHANG = 12;

/** "true" draws the distances between cities to scale, and "even" makes them all equal. */
export type Spacing = "true" | "even";
/** `k` is the magnification, as in d3-zoom. `from` is the share of the road, from 0 to 1, that is left of the view. */
export type Zoom = { k: number; from: number };
export const WHOLE_ROAD: Zoom = { k: 1, from: 0 };

export type Scale = ReturnType<typeof createScale>;

/** Returns the function that maps each `inputs[i]` to `outputs[i]`, and is linear between and beyond those points. */
function piecewiseLinear(inputs: number[], outputs: number[]) {
  return (value: number): number => {
    // A binary search finds the two neighbouring points to interpolate between.
    let low = 0;
    let high = inputs.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (inputs[middle] <= value) low = middle;
      else high = middle;
    }
    const share = (value - inputs[low]) / (inputs[high] - inputs[low]);
    return outputs[low] + share * (outputs[high] - outputs[low]);
  };
}

/** Returns the scale that puts each `kms[i]` at `xs[i]`. The units from `left` to `right` are in view. */
export function createScale(
  positions: number[],
  { kms, xs, left, right }: { kms: number[]; xs: number[]; left: number; right: number },
) {
  const xOfKm = piecewiseLinear(kms, xs);
  return {
    positions,
    left,
    right,
    xOfKm,
    kmAt: piecewiseLinear(xs, kms),
    x: (city: number) => xOfKm(positions[city - 1]),
    inView: (x: number) => x > left - 1 && x < right + 1,
    /** Moves an x that is out of view to just outside it. At a high zoom, a line can end billions of units away. */
    clipX: (x: number) => clamp(x, left - OVERHANG, right + OVERHANG),
  };
}

type Viewport = { left: number; right: number; spacing: Spacing; zoom: Zoom };

/** Returns the scale on which the cities at `fittedKms` fill the viewport exactly when it is not zoomed. */
export function scaleOfCities(positions: number[], fittedKms: number[], viewport: Viewport): Scale {
  const { left, right, spacing, zoom } = viewport;
  // These points are spread evenly. With only the two ends among them, the cities between are to scale.
  const kms = spacing === "even" ? fittedKms : [fittedKms[0], fittedKms[fittedKms.length - 1]];
  const zoomedWidth = (right - left) * zoom.k;
  const xs = kms.map((_, index) => left + zoomedWidth * (index / (kms.length - 1) - zoom.from));
  return createScale(positions, { kms, xs, left, right });
}

/** Returns the scale that puts a truck's start at `left` and its finish at `right`. */
export function scaleOfRoute(positions: number[], lane: Lane, left: number, right: number, spacing: Spacing): Scale {
  const routeKms = positions.slice(lane.start - 1, lane.finish);
  return scaleOfCities(positions, routeKms, { left, right, spacing, zoom: WHOLE_ROAD });
}

/** Returns the distance in units from each city to the next. */
export const gapWidths = ({ positions, x }: Scale) => positions.slice(1).map((_, index) => x(index + 2) - x(index + 1));

export function nearestCity({ positions, x }: Scale, targetX: number) {
  const indexOnRight = positions.findIndex((_, index) => x(index + 1) >= targetX);
  const cityOnRight = indexOnRight < 0 ? positions.length : indexOnRight + 1;
  const cityOnLeft = cityOnRight - 1;
  const isLeftNearer = cityOnLeft >= 1 && targetX - x(cityOnLeft) < x(cityOnRight) - targetX;
  return isLeftNearer ? cityOnLeft : cityOnRight;
}
