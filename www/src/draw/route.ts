// A truck's way along the road: its stops and its binding leg, or where it gets stuck.
import type { Lane, Stall } from "../../pkg/trucks.js";
import { clamp } from "../util/clamp";
import {
  bindingMark,
  finishMark,
  horizontalLines,
  optionMarks,
  RING_ROOM,
  SHORT_LEG,
  startMark,
  stopMarks,
  stopWidth,
  stuckMark,
} from "./marks";
import type { Scale } from "./scale";
import { numberWidth, text } from "./text";

/** A label above the track, kept inside the picture. */
function trackLabel({ left, right }: Scale, x: number, y: number, words: string, classes: string) {
  const half = numberWidth(words) / 2;
  return text(clamp(x, left - 16 + half, right + 16 - half), y - 13, words, `${classes} middle`);
}

/** How to draw a route. `small` marks fit a low lane; `labelled` adds words above the track. */
export type RouteOptions = { windows?: number[][]; labelled?: boolean; small?: boolean; isCloseUp?: boolean };

/** The stops in view, and the pixels that each has. */
function stopsInView(
  stops: number[],
  length: number,
  { x, inView }: Scale,
  { small }: RouteOptions,
): [number[], number] {
  const xs = stops.map(x).filter(inView);
  return [xs, Math.min(small ? RING_ROOM - 1 : Infinity, xs.length > 0 ? length / (xs.length + 1) : Infinity)];
}

/** A stranded truck's best attempt. */
function drawAttempt(lane: Lane, stall: Stall, scale: Scale, y: number, style: RouteOptions) {
  const { x, clipX: cut, inView } = scale;
  const [from, stuck, to] = [lane.start, stall.city, lane.finish].map((city) => cut(x(city)));
  // The cross would hide a start or a stop in its city, and the legend would still list it.
  const earlier = stall.stops.filter((city) => city < stall.city);
  const [stops, room] = stopsInView(earlier, stuck - from, scale, style);
  return [
    horizontalLines([[from, stuck]], y, "route"),
    horizontalLines([[stuck, to]], y, "lost"),
    lane.start < stall.city && inView(from) && startMark(from, y),
    inView(to) && finishMark(to, y),
    ...stopMarks(stops, y, room),
    ...(inView(stuck) ? stuckMark(stuck, y) : []),
    style.labelled && trackLabel(scale, stuck, y, `stuck in city ${stall.city}`, "bad"),
  ];
}

/** Each stop's window, and a ring on its other cities where there is room. */
function drawWindows(windows: number[][], { x, clipX: cut, inView }: Scale, y: number) {
  const wide = windows.filter(([earliest, latest]) => cut(x(latest)) - cut(x(earliest)) > 8);
  const options = wide.flatMap(([earliest, latest]) => {
    const roomy = (x(latest) - x(earliest)) / (latest - earliest) > 14;
    return Array.from({ length: roomy ? latest - earliest : 0 }, (_, at) => x(earliest + at)).filter(inView);
  });
  return [
    horizontalLines(
      wide.map((window) => window.map((city) => cut(x(city)))),
      y,
      "window",
    ),
    ...(options.length > 0 ? optionMarks(options, y) : []),
  ];
}

/** The route with its stops and its binding leg, along the line `y`. */
export function drawRoute(lane: Lane, scale: Scale, y: number, style: RouteOptions) {
  if (lane.stall) return drawAttempt(lane, lane.stall, scale, y, style);
  const { x, clipX: cut, inView } = scale;
  const span = (cities: number[]) => cities.map((city) => cut(x(city)));
  const shows = ([from, to]: number[]) => to > scale.left && from < scale.right;
  const [[from, to], leg] = [span([lane.start, lane.finish]), span(lane.binding)];
  // A leg of under a pixel may sit on the very edge.
  const binding = (shows(leg) || leg.every(inView)) && bindingMark(leg[0], leg[1], y, lane.binding, style.isCloseUp);
  const [stops, room] = stopsInView(lane.stops, to - from, scale, style);
  // A tie that is too short to show between its stops would still get into the legend.
  const ties = lane.ties.map(span).filter((tie) => shows(tie) && tie[1] - tie[0] > stopWidth(room));
  const [bands, ...options] = style.windows ? drawWindows(style.windows, scale, y) : [];
  // Its own stops would hide a short leg, so that goes over them.
  const onTop = leg[1] - leg[0] < SHORT_LEG;

  return [
    bands,
    horizontalLines([[from, to]], y, "route"),
    ties.length > 0 && horizontalLines(ties, y, "ties"),
    !onTop && binding,
    ...options,
    ...stopMarks(stops, y, room),
    inView(from) && startMark(from, y),
    inView(to) && finishMark(to, y),
    onTop && binding,
    style.labelled && binding && trackLabel(scale, (leg[0] + leg[1]) / 2, y, `${lane.reach} km`, "binds"),
  ];
}
