// Draws one truck's route as a horizontal line with its start, stops, binding leg and finish. For a truck that is
// stranded by the tank that the user is trying, it draws how far the truck gets. Lanes and the fuel chart both use it.
import type { Lane, Stall } from "../../pkg/trucks.js";
import { clamp } from "../util/clamp";
import {
  bindingMark,
  finishMark,
  horizontalLines,
  MIN_RING_SPACE,
  optionMarks,
  SHORT_LEG_WIDTH,
  startMark,
  stopMarks,
  stopWidth,
  stuckMark,
} from "./marks";
import type { Scale } from "./scale";
import { numberWidth, text } from "./text";

/** A stop's window is drawn only if it is wider than this. */
const MIN_WINDOW_WIDTH = 8;
/** The cities in a window get rings only if they are farther apart than this, on average. */
const MIN_OPTION_SPACE = 14;

export type RouteOptions = {
  /** For each stop, the earliest and the latest city where it could be. */
  windows?: number[][];
  /** Whether to write the binding leg's length, or where the truck is stuck, above the line. */
  hasLabel?: boolean;
  /** Whether the stops must be small enough for a low lane. */
  hasSmallMarks?: boolean;
  /** Whether this is the route under the fuel chart's close-up. */
  isCloseUp?: boolean;
};

/** Writes a label above the route. It is centred on `x` unless it would then stick out of the picture. */
function labelAboveRoute({ left, right }: Scale, x: number, y: number, label: string, classes: string) {
  const halfWidth = numberWidth(label) / 2;
  return text(clamp(x, left - 16 + halfWidth, right + 16 - halfWidth), y - 13, label, `${classes} middle`);
}

/** Returns the x of each stop in view, and the average space of a stop, which decides how large they are drawn. */
function stopsInView(stops: number[], routeWidth: number, { x, inView }: Scale, { hasSmallMarks }: RouteOptions) {
  const stopXs = stops.map(x).filter(inView);
  const averageSpace = stopXs.length > 0 ? routeWidth / (stopXs.length + 1) : Infinity;
  return { stopXs, spacePerStop: hasSmallMarks ? Math.min(MIN_RING_SPACE - 1, averageSpace) : averageSpace };
}

/** Draws a stranded truck's route: the part that it drives, a cross where it is stuck, and the part that it misses. */
function drawStrandedRoute(lane: Lane, stall: Stall, scale: Scale, y: number, options: RouteOptions) {
  const { x, clipX, inView } = scale;
  const startX = clipX(x(lane.start));
  const stuckX = clipX(x(stall.city));
  const finishX = clipX(x(lane.finish));
  // A start or a stop under the cross is left out. It could not be seen, but the legend would list it.
  const earlierStops = stall.stops.filter((city) => city < stall.city);
  const { stopXs, spacePerStop } = stopsInView(earlierStops, stuckX - startX, scale, options);
  return [
    horizontalLines([[startX, stuckX]], y, "route"),
    horizontalLines([[stuckX, finishX]], y, "lost"),
    lane.start < stall.city && inView(startX) && startMark(startX, y),
    inView(finishX) && finishMark(finishX, y),
    ...stopMarks(stopXs, y, spacePerStop),
    ...(inView(stuckX) ? stuckMark(stuckX, y) : []),
    options.hasLabel && labelAboveRoute(scale, stuckX, y, `stuck in city ${stall.city}`, "bad"),
  ];
}

/** Draws a band along each stop's window and, where there is room, a ring on the window's other cities. */
function drawWindows(windows: number[][], { x, clipX, inView }: Scale, y: number) {
  const wideWindows = windows.filter(([earliest, latest]) => clipX(x(latest)) - clipX(x(earliest)) > MIN_WINDOW_WIDTH);
  const ringXs = wideWindows.flatMap(([earliest, latest]) => {
    // The stop itself is in the latest city.
    const otherCities = latest - earliest;
    const hasRoom = (x(latest) - x(earliest)) / otherCities > MIN_OPTION_SPACE;
    return hasRoom ? Array.from({ length: otherCities }, (_, index) => x(earliest + index)).filter(inView) : [];
  });
  const spans = wideWindows.map((cities) => cities.map((city) => clipX(x(city))));
  return { bands: horizontalLines(spans, y, "window"), rings: ringXs.length > 0 ? optionMarks(ringXs, y) : [] };
}

/** Draws the route at the height `y`. The marks are returned from back to front. */
export function drawRoute(lane: Lane, scale: Scale, y: number, options: RouteOptions) {
  if (lane.stall) return drawStrandedRoute(lane, lane.stall, scale, y, options);
  const { x, clipX, inView } = scale;
  const spanOf = (cities: number[]) => cities.map((city) => clipX(x(city)));
  const overlapsView = ([left, right]: number[]) => right > scale.left && left < scale.right;
  const startX = clipX(x(lane.start));
  const finishX = clipX(x(lane.finish));
  const { stopXs, spacePerStop } = stopsInView(lane.stops, finishX - startX, scale, options);
  const windows = options.windows && drawWindows(options.windows, scale, y);

  const legSpan = spanOf(lane.binding);
  const [legLeft, legRight] = legSpan;
  // A leg that is narrower than a pixel can lie on the very edge of the view, without overlapping it.
  const isLegVisible = overlapsView(legSpan) || legSpan.every(inView);
  const bindingLeg = isLegVisible && bindingMark(legLeft, legRight, y, lane.binding, options.isCloseUp);
  // A short binding leg is drawn in front of its stops, which would otherwise hide it.
  const isLegInFront = legRight - legLeft < SHORT_LEG_WIDTH;
  // A tie is another leg that is as long as the binding leg. One that its stops would hide is left out, so that the
  // legend does not list it.
  const ties = lane.ties.map(spanOf).filter((tie) => overlapsView(tie) && tie[1] - tie[0] > stopWidth(spacePerStop));

  return [
    windows?.bands,
    horizontalLines([[startX, finishX]], y, "route"),
    ties.length > 0 && horizontalLines(ties, y, "ties"),
    !isLegInFront && bindingLeg,
    ...(windows?.rings ?? []),
    ...stopMarks(stopXs, y, spacePerStop),
    inView(startX) && startMark(startX, y),
    inView(finishX) && finishMark(finishX, y),
    isLegInFront && bindingLeg,
    options.hasLabel &&
      isLegVisible &&
      labelAboveRoute(scale, (legLeft + legRight) / 2, y, `${lane.reach} km`, "binds"),
  ];
}
