// The strip over the road: how many trucks have their binding leg on each stretch.
import type { Summary, TruckStats } from "../../pkg/trucks.js";
import type { Layout } from "./layout";
import { horizontalLines, path } from "./marks";
import { text } from "./text";

export const STRIP_HEIGHT = 24;
/** Gaps narrower than this are joined into one stretch, wide enough to point at. */
const NARROWEST = 5;

/** A few trucks need no summary. */
export const hasStrip = ({ trucks }: Summary) => trucks >= 20;

/** The stretches in view, each as its two cities. */
export function stripSegments({ positions, x, left, right }: Layout): number[][] {
  const found = [];
  for (let from = 1, to = 2; to <= positions.length; to++) {
    if (x(to) - x(from) < NARROWEST && to < positions.length) continue;
    if (x(to) > left && x(from) < right) found.push([from, to]);
    from = to;
  }
  return found;
}

export function drawStrip({ begun, ended }: TruckStats, layout: Layout, lit: number[] = []) {
  const { x, clipX: cut, left, right, width, compact } = layout;
  const trucksOn = ([from, to]: number[]) => begun[to] - ended[from];
  const all = stripSegments(layout);
  const most = Math.max(0, ...all.map(trucksOn));
  function bar(stretch: number[]) {
    const height = trucksOn(stretch) && Math.max(1.5, ((STRIP_HEIGHT - 2) * trucksOn(stretch)) / most);
    return `M${cut(x(stretch[0])).toFixed(1)} ${STRIP_HEIGHT}v${-height}H${cut(x(stretch[1])).toFixed(1)}v${height}z`;
  }
  const chosen = all.find((stretch) => String(stretch) === String(lit));
  const figure = chosen ? `${trucksOn(chosen)} here` : `up to ${most}`;
  const heading = left > 215 ? "trucks whose binding leg is here" : "binding legs here";
  return [
    path(all.map(bar).join(""), "strip"),
    chosen && path(bar(chosen), "bar binds"),
    horizontalLines([[left, right]], STRIP_HEIGHT - 0.5, "grid"),
    !compact && text(8, STRIP_HEIGHT - 6, heading, "small"),
    text(width - 8, compact ? 10 : STRIP_HEIGHT - 6, compact ? `binding legs: ${figure}` : figure, "end small halo"),
  ];
}
