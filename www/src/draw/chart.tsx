// The open truck's chart: a close-up of some legs and, unless that is all of them, its whole route above.
import type { Detail, Lane } from "../../pkg/trucks.js";
import { closeUpOf } from "./close-up";
import { drawFuel, levelsBetween } from "./fuel";
import { path } from "./marks";
import { drawRoute } from "./route";
import { type Spacing, scaleOfRoute } from "./scale";
import { numberWidth, text } from "./text";

export const ROUTE_Y = 12;
const ROUTE_HEIGHT = 40;

export type Chart = ReturnType<typeof layOutChart>;

export function layOutChart(
  detail: Detail,
  positions: number[],
  { width, height, focus, spacing }: { width: number; height: number; focus?: number; spacing: Spacing },
) {
  const narrow = width < 480;
  const [left, right] = narrow ? [16, width - 16] : [52, width - 20];
  const closeUp = closeUpOf(detail, positions, { left, right, focus });
  const ends = numberWidth(detail.lane.finish) + 14;
  return {
    ...closeUp,
    narrow,
    levels: levelsBetween(closeUp.isWholeRoute ? 8 : ROUTE_HEIGHT, height),
    route: scaleOfRoute(positions, detail.lane, left + ends - 14, right - ends + 14, spacing),
  };
}

/** The whole route, with a frame around what the close-up shows. */
function drawOverview(lane: Lane, { route, legs, scale, levels }: Chart) {
  const [from, to] = [route.x(legs[0].from) - 5, route.x(legs[legs.length - 1].to) + 5];
  return [
    path(`M${from} ${ROUTE_Y + 10}H${to}L${scale.right} ${levels.full - 3}H${scale.left}z`, "fuel-area"),
    <rect class="frame" x={from} width={to - from} y={ROUTE_Y - 10} height={20} rx={4} />,
    ...drawRoute(lane, route, ROUTE_Y, { small: true }),
    text(route.left - 8, ROUTE_Y + 4, lane.start, "end"),
    text(route.right + 12, ROUTE_Y + 4, lane.finish),
  ];
}

export function drawChart(detail: Detail, chart: Chart) {
  const { isWholeRoute: whole, narrow, levels } = chart;
  const headings: [number, string | false][] = [
    [ROUTE_Y + 4, !whole && "route"],
    [levels.full + 8, "full"],
    [levels.empty + 2, "empty"],
    [levels.numbers, "city"],
  ];
  return [
    ...(whole ? [] : drawOverview(detail.lane, chart)),
    drawFuel(detail, chart, levels),
    ...headings.map(([y, words]) => !narrow && words && text(0, y, words)),
  ];
}
