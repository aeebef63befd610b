// Draws one truck's route as a horizontal line with its start, stops, binding leg and finish. For a truck that is
// stranded by the tank that the user is trying, it draws how far the truck gets. Lanes and the fuel chart both use it.
import type { Lane, Stall } from "../../pkg/trucks.js";
import {
  bindingMark,
  finishMark,
  horizontalLines,
  type MarkSizes,
  optionMarks,
  refuelMarks,
  startMark,
  strandedMark,
} from "./marks";
import type { Scale } from "./scale";
import { numberWidth, text } from "./text";

/** A shorter binding leg is drawn this wide, and thinner, so that it still looks like a stretch of road. */
const MIN_LEG_WIDTH = 18;
const THIN_BAR_HEIGHT = 7;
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
  return text(crossX + (fitsOnRight ? 11 : -11), y - 5, label, fitsOnRight ? "bad small halo" : "bad small halo end");
}

/** Draws a stranded truck's route: the part that it drives, a cross where it ends, and the part that it misses. */
function drawStrandedRoute(lane: Lane, stall: Stall, scale: Scale, y: number, { sizes, hasLabel }: RouteOptions) {
  const { x, clipX, inView } = scale;
  const [startX, crossX, finishX] = [lane.start, stall.city, lane.finish].map((city) => clipX(x(city)));
  // A stop under the cross is left out. It could not be seen, but the legend would list it.
  const earlierStops = stall.stops.filter((city) => city < stall.city);
  return [
    horizontalLines([[startX, crossX]], y, "route"),
    horizontalLines([[crossX, finishX]], y, "lost"),
    inView(startX) && startMark(startX, y),
    inView(finishX) && finishMark(finishX, y, "missed"),
    refuelMarks(earlierStops.map(x).filter(inView), y, sizes),
    inView(crossX) && [hasLabel && strandedLabel(stall, crossX, y, scale), strandedMark(crossX, y)],
  ];
}

/** Draws the bar from `left` to `right`, with as much of "12 km" inside as fits between the refuels at its ends. */
function drawBindingLeg({ binding, reach }: Lane, [left, right]: number[], y: number, options: RouteOptions) {
  const { sizes, hasKm, isCloseUp } = options;
  const width = right - left;
  const fullHeight = hasKm ? sizes.bar : PLAIN_BAR_HEIGHT;
  const height = width < 3 * fullHeight ? THIN_BAR_HEIGHT : fullHeight;
  const fits = (label: string) => height === fullHeight && numberWidth(label) + sizes.refuel + 6 < width;
  const label = hasKm && [`${reach} km`, `${reach}`].find(fits);
  // With the leg's two cities, a click on the bar can zoom the road to it.
  const leg = binding.join(" ");
  return [
    bindingMark(left, right, y, height, { "data-leg": leg, "data-binding": isCloseUp ? leg : undefined }),
    label && text((left + right) / 2, y + 4, label, sizes.bar < 16 ? "middle on-bar small" : "middle on-bar"),
  ];
}

/** Draws the route at the height `y`. The marks are returned from back to front. */
export function drawRoute(lane: Lane, scale: Scale, y: number, options: RouteOptions) {
  if (lane.stall) return drawStrandedRoute(lane, lane.stall, scale, y, options);
  const { x, clipX, inView } = scale;
  const [startX, finishX, legLeft, legRight] = [lane.start, lane.finish, ...lane.binding].map((city) => clipX(x(city)));
  // A leg that is narrower than a unit can lie on the very edge of the view, without overlapping it.
  const isLegInView = legRight > scale.left - 1 && legLeft < scale.right + 1;
  const legWidth = x(lane.binding[1]) - x(lane.binding[0]);
  const widening = isLegInView && legWidth < MIN_LEG_WIDTH ? (MIN_LEG_WIDTH - legWidth) / 2 : 0;
  const bar = [legLeft - widening, legRight + widening];

  // A widened bar takes the stops at its ends with it. Other stops that then lie on the bar are left out.
  const stopX = (city: number) =>
    widening > 0 && lane.binding.includes(city) ? bar[lane.binding.indexOf(city)] : x(city);
  const stopXs = lane.stops.map(stopX).filter((stop) => stop <= bar[0] || stop >= bar[1]);
  // Rings at the ends of a short leg would hide it too.
  const isShort = isLegInView && legWidth < MIN_LEG_WIDTH + options.sizes.refuel / 2;
  const tickXs = isShort ? bar : [];

  return [
    horizontalLines([[startX, finishX]], y, "route"),
    isLegInView && drawBindingLeg(lane, bar, y, options),
    inView(startX) && startMark(Math.min(startX, bar[0]), y),
    inView(finishX) && finishMark(isShort ? Math.max(finishX, bar[1] + 4) : finishX, y),
    options.optionXs && optionMarks(options.optionXs, y),
    refuelMarks(stopXs.filter(inView), y, options.sizes, tickXs),
  ];
}
