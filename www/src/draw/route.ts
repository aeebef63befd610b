// Draws one truck's route as a horizontal line with its start, stops, binding leg and finish. For a truck that is
// stranded by the tank that the user is trying, it draws how far the truck gets. Lanes and the fuel chart both use it.
import type { Lane, Stall } from "../../pkg/trucks.js";
import {
  bindingMark,
  finishMark,
  horizontalLines,
  type MarkSizes,
  optionMarks,
  patchMark,
  refuelMarks,
  startMark,
  strandedMark,
} from "./marks";
import type { Scale } from "./scale";
import { numberWidth, text } from "./text";

/** A binding leg is drawn at its true length, unless that is too short to see. */
const MIN_LEG_WIDTH = 2;
/** A binding leg that is shorter than its patch is easy to miss. So it gets that patch, and is drawn tall. */
const PATCH_SIZE = 22;
const TALL_BAR_HEIGHT = 18;
/** The height of a bar that holds no text. */
const PLAIN_BAR_HEIGHT = 9;

export type RouteOptions = {
  sizes: MarkSizes;
  /** Whether to write the binding leg's length inside its bar. */
  hasKm?: boolean;
  /** Whether to write where a truck is stranded. */
  hasLabel?: boolean;
  /** The x of each other city where the truck could refuel. */
  optionXs?: number[];
  /** Whether this is the route under the fuel chart's close-up. */
  isCloseUp?: boolean;
};

/** Writes the city where a truck is stranded above its route, on the side of the cross that has room. */
function strandedLabel({ city }: Stall, crossX: number, y: number, { right }: Scale) {
  const label = `stranded in city ${city}`;
  const fitsOnRight = crossX + 0.8 * numberWidth(label) < right;
  return text(crossX + (fitsOnRight ? 14 : -14), y - 4, label, fitsOnRight ? "bad small halo" : "bad small halo end");
}

/** Draws a stranded truck's route: the part that it drives, a cross where it ends, and the part that it misses. */
function drawStrandedRoute(lane: Lane, stall: Stall, scale: Scale, y: number, { sizes, hasLabel }: RouteOptions) {
  const { x, clipX, inView } = scale;
  const [startX, crossX, finishX] = [lane.start, stall.city, lane.finish].map((city) => clipX(x(city)));
  const earlierStops = stall.stops.filter((city) => city < stall.city);
  const cross = strandedMark(crossX, y, { hasRefuel: stall.stops.includes(stall.city) });
  return [
    horizontalLines([[startX, crossX]], y, "route"),
    horizontalLines([[crossX, finishX]], y, "lost"),
    inView(startX) && startMark(startX, y),
    inView(finishX) && finishMark(finishX, y, "missed"),
    refuelMarks(earlierStops.map(x).filter(inView), y, sizes),
    inView(crossX) && [hasLabel && strandedLabel(stall, crossX, y, scale), cross],
  ];
}

/** Draws the bar from `left` to `right`, with as much of "12 km" inside as fits between the refuels at its ends. */
function drawBindingLeg({ binding, reach }: Lane, [left, right]: number[], y: number, options: RouteOptions) {
  const { sizes, hasKm, isCloseUp } = options;
  const fits = (label: string) => numberWidth(label) + sizes.refuel + 6 < right - left;
  const label = hasKm && [`${reach} km`, `${reach}`].find(fits);
  // With the leg's two cities, a click on the bar can zoom the road to it.
  const leg = binding.join(" ");
  const attributes = { "data-leg": leg, "data-binding": isCloseUp ? leg : undefined };
  return [
    bindingMark(left, right, y, hasKm ? sizes.bar : PLAIN_BAR_HEIGHT, attributes),
    label && text((left + right) / 2, y + 4, label, sizes.bar < 16 ? "middle on-bar small" : "middle on-bar"),
  ];
}

/** Returns the patch and the tall bar of a short binding leg. */
function drawShortBindingLeg({ binding }: Lane, [left, right]: number[], y: number, { isCloseUp }: RouteOptions) {
  const middle = (left + right) / 2;
  const halfWidth = Math.max(right - left, MIN_LEG_WIDTH) / 2;
  const leg = binding.join(" ");
  const attributes = { "data-leg": leg, "data-binding": isCloseUp ? leg : undefined };
  return {
    patch: patchMark(middle, y, PATCH_SIZE, { "data-leg": leg }),
    bar: bindingMark(middle - halfWidth, middle + halfWidth, y, TALL_BAR_HEIGHT, attributes),
  };
}

/** Draws the route at the height `y`. The marks are returned from back to front. */
export function drawRoute(lane: Lane, scale: Scale, y: number, options: RouteOptions) {
  if (lane.stall) return drawStrandedRoute(lane, lane.stall, scale, y, options);
  const { x, clipX, inView } = scale;
  const [startX, finishX, ...bar] = [lane.start, lane.finish, ...lane.binding].map((city) => clipX(x(city)));
  // A leg that is narrower than a unit can lie on the very edge of the view, without overlapping it.
  const isLegInView = bar[1] > scale.left - 1 && bar[0] < scale.right + 1;
  const isShort = x(lane.binding[1]) - x(lane.binding[0]) < PATCH_SIZE;
  const shortLeg = isLegInView && isShort ? drawShortBindingLeg(lane, bar, y, options) : undefined;
  return [
    shortLeg?.patch,
    horizontalLines([[startX, finishX]], y, "route"),
    isLegInView && !isShort && drawBindingLeg(lane, bar, y, options),
    inView(startX) && startMark(startX, y),
    inView(finishX) && finishMark(finishX, y),
    options.optionXs && optionMarks(options.optionXs, y),
    refuelMarks(lane.stops.map(x).filter(inView), y, options.sizes),
    // The marks at the ends of a short leg would hide it, so it is drawn over them.
    shortLeg?.bar,
  ];
}
