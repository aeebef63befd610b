// Draws the strip above the road. It is a histogram of how many trucks have their binding leg on each segment of the
// road, so it shows where the road is hardest when there are too many trucks to look at one by one.
import type { Summary, TruckStats } from "../../pkg/trucks.js";
import type { Layout } from "./layout";
import { horizontalLines, path } from "./marks";
import { text } from "./text";

export const STRIP_HEIGHT = 24;
/** Neighbouring gaps are joined until their segment is this many pixels wide, so that the user can point at it. */
const MIN_SEGMENT_WIDTH = 5;
/** A bar for even one truck is this high, so that it can be seen. */
const MIN_BAR_HEIGHT = 1.5;
/** With fewer trucks, the lanes themselves show as much. */
const MIN_TRUCKS = 20;
const LONG_HEADING_WIDTH = 215;

export const hasStrip = ({ trucks }: Summary) => trucks >= MIN_TRUCKS;

/** Returns the segments in view, each as its first and its last city. */
export function stripSegments({ positions, x, left, right }: Layout): number[][] {
  const segments = [];
  let from = 1;
  for (let to = 2; to <= positions.length; to++) {
    if (x(to) - x(from) < MIN_SEGMENT_WIDTH && to < positions.length) continue;
    if (x(to) > left && x(from) < right) segments.push([from, to]);
    from = to;
  }
  return segments;
}

/** If `highlightedCities` are the two ends of a segment, that segment is coloured and its count is written out. */
export function drawStrip({ begun, ended }: TruckStats, layout: Layout, highlightedCities: number[] = []) {
  const { x, clipX, left, right, width, compact } = layout;
  // A binding leg overlaps a segment if it begins before the segment's end, and has not ended by the segment's start.
  const trucksOn = ([from, to]: number[]) => begun[to] - ended[from];
  const segments = stripSegments(layout);
  const maxTrucks = Math.max(0, ...segments.map(trucksOn));
  function barPathData(segment: number[]) {
    const trucks = trucksOn(segment);
    const height = trucks === 0 ? 0 : Math.max(MIN_BAR_HEIGHT, ((STRIP_HEIGHT - 2) * trucks) / maxTrucks);
    const [barLeft, barRight] = segment.map((city) => clipX(x(city)).toFixed(1));
    return `M${barLeft} ${STRIP_HEIGHT}v${-height}H${barRight}v${height}z`;
  }
  const highlighted = segments.find((segment) => segment.join() === highlightedCities.join());
  const caption = highlighted ? `${trucksOn(highlighted)} here` : `at most ${maxTrucks}`;
  const heading = left > LONG_HEADING_WIDTH ? "trucks whose binding leg is here" : "binding legs here";
  return [
    path(segments.map(barPathData).join(""), "strip"),
    highlighted && path(barPathData(highlighted), "bar binds"),
    horizontalLines([[left, right]], STRIP_HEIGHT - 0.5, "grid"),
    !compact && text(8, STRIP_HEIGHT - 6, heading, "small"),
    text(width - 8, compact ? 10 : STRIP_HEIGHT - 6, compact ? `binding legs: ${caption}` : caption, "end small halo"),
  ];
}
