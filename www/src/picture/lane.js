// One truck's lane: its name, its route and its need.
/** @import { Lane } from "../../pkg/trucks.js" */
/** @import { Child } from "../dom.js" */
/** @import { Layout } from "./layout.js" */
import { clamp, svg } from "../dom.js";
import { bindingMark, decidingMark, finishMark, lines, startMark, stopMarks } from "./marks.js";
import { numberWidth, text } from "./text.js";

/**
 * What a screen reader hears. Outside checks rely on this exact form.
 * @param {Lane} lane
 */
export function describeLane({ truck, start, finish, stops, binding, need }) {
  let refuels = `refuels at ${stops.join(", ")}`;
  if (stops.length === 0) refuels = "no refuel";
  if (stops.length > 12) refuels = `refuels ${stops.length} times`;
  const leg = `binding leg ${binding[0]} to ${binding[1]}`;
  return `Truck ${truck}, city ${start} to ${finish}, ${refuels}, ${leg}, needs ${need} litres`;
}

/**
 * A label above the track, kept inside the picture.
 * @type {(layout: Layout, x: number, y: number, words: string, classes: string) => SVGElement}
 */
export function trackLabel({ left, right }, x, y, words, classes) {
  const half = numberWidth(words) / 2;
  return text(clamp(x, left - 16 + half, right + 16 - half), y - 13, words, `${classes} middle`);
}

/**
 * Legs that follow each other, as one stretch: on an even road there are thousands.
 * @param {number[][]} legs
 */
function joined(legs) {
  const starts = legs.filter(([from], at) => from !== legs[at - 1]?.[1]);
  const ends = legs.filter(([, to], at) => to !== legs[at + 1]?.[0]);
  return starts.map(([from], at) => [from, ends[at][1]]);
}

/**
 * The route with its stops and its binding leg, along the line `y`.
 * @type {(lane: Lane, layout: Layout, y: number) => Child[]}
 */
export function drawRoute(lane, layout, y) {
  const { x, cut, inView } = layout;
  /** @param {number[]} cities */
  const span = (cities) => cities.map((city) => cut(x(city)));
  const [from, to] = span([lane.start, lane.finish]);
  const [bindingFrom, bindingTo] = span(lane.binding);
  const bindingInView = bindingTo >= layout.left && bindingFrom <= layout.right;
  const binding = bindingInView && bindingMark(bindingFrom, bindingTo, y);
  const stops = lane.stops.map(x).filter(inView);
  const room = stops.length > 2 ? (to - from) / (stops.length + 1) : Infinity;

  return [
    lines([[from, to]], y, "route"),
    lane.ties.length > 0 && lines(joined(lane.ties).map(span), y, "ties"),
    room >= 18 && binding,
    inView(from) && startMark(from, y),
    inView(to) && finishMark(to, y),
    ...stopMarks(stops, y, room),
    room < 18 && binding,
    bindingInView && trackLabel(layout, (bindingFrom + bindingTo) / 2, y, `${lane.reach} km`, "binds"),
  ];
}

/** @type {(lane: Lane, layout: Layout) => SVGElement[]} */
function drawNeed({ need, deciding }, { summary, width, compact, longNeeds, needLeft, barWidth }) {
  const binds = deciding ? " binds" : "";
  const [y, height] = compact ? [10, 9] : longNeeds ? [26, 8] : [19, 12];
  const bar = { x: needLeft, y, height, rx: 2 };
  return [
    svg("rect", { ...bar, class: "bar empty", width: barWidth }),
    svg("rect", {
      ...bar,
      class: `bar${binds}`,
      width: Math.max(1.5, (barWidth * Number(need)) / Number(summary.tank)),
    }),
    compact && longNeeds
      ? text(8, 53, `needs ${need} L`, `strong${binds}`)
      : text(width - 8, compact || longNeeds ? 19 : 29.5, compact ? `${need} L` : need, `strong end${binds}`),
  ];
}

/** @type {(layout: Layout, ...children: (Child | Child[])[]) => SVGSVGElement} */
const sheet = ({ width, rowHeight }, ...children) =>
  svg("svg", { width, height: rowHeight, "aria-hidden": "true" }, ...children);

/**
 * A lane is two sheets, one over the other, so that a zoom redraws only the track.
 * @type {(lane: Lane, layout: Layout) => SVGSVGElement}
 */
export function drawLaneWords(lane, layout) {
  const { width, rowHeight: height } = layout;
  return sheet(
    layout,
    lane.deciding && [svg("rect", { class: "wash", width, height, rx: 6 }), decidingMark(13, 14.5)],
    text(lane.deciding ? 22 : 8, 19, `Truck ${lane.truck}`, "strong"),
    text(8, 36, `${lane.consumption} L/km · ${lane.stops.length} of ${lane.refuels} refuels`),
    drawNeed(lane, layout),
  );
}

/** @type {(lane: Lane, layout: Layout) => SVGSVGElement} */
export const drawLaneTrack = (lane, layout) =>
  sheet(layout, drawRoute(lane, layout, layout.rowHeight - (layout.compact ? 13 : 17)));
