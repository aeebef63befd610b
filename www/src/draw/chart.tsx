// Lays out and draws the fuel chart of the truck that the user has opened. The chart is a close-up of a few legs.
// When those are only a part of the route, a small overview of the whole route is drawn above them.
import type { Detail, Lane } from "../../pkg/trucks.js";
import { layOutCloseUp } from "./close-up";
import { drawFuel, levelsBetween, optionsOf } from "./fuel";
import { path, SMALL_MARKS } from "./marks";
import { drawRoute } from "./route";
import { type Spacing, scaleOfRoute } from "./scale";
import { numberWidth, text } from "./text";

/** The y of the route's line in the overview. */
export const ROUTE_Y = 11;
const OVERVIEW_HEIGHT = 34;
/** A chart that is narrower than this has no room for headings on its left. */
const MIN_WIDTH_FOR_HEADINGS = 480;

export type Chart = ReturnType<typeof layOutChart>;

/** `focus` is the index of the leg to centre the close-up on. */
type ChartOptions = { width: number; height: number; focus?: number; spacing: Spacing };

/** Works out where everything in the chart goes. `positions` holds the km of every city. */
export function layOutChart(detail: Detail, positions: number[], { width, height, focus, spacing }: ChartOptions) {
  const hasHeadings = width >= MIN_WIDTH_FOR_HEADINGS;
  const left = hasHeadings ? 52 : 16;
  const right = width - (hasHeadings ? 20 : 16);
  const closeUp = layOutCloseUp(detail, positions, { left, right, focus });
  // The overview has a city's number at each end.
  const cityNumberWidth = numberWidth(detail.lane.finish);
  return {
    ...closeUp,
    hasHeadings,
    options: optionsOf(detail, closeUp),
    levels: levelsBetween(closeUp.isWholeRoute ? 4 : OVERVIEW_HEIGHT, height),
    /** The overview's scale. */
    route: scaleOfRoute(positions, detail.lane, left + cityNumberWidth, right - cityNumberWidth, spacing),
  };
}

/** Draws the whole route, with a frame around the legs that the close-up shows. */
function drawOverview(lane: Lane, { route, legs, scale, levels }: Chart) {
  const frameLeft = route.x(legs[0].from) - 5;
  const frameRight = route.x(legs[legs.length - 1].to) + 5;
  const frameToCloseUp = `M${frameLeft} ${ROUTE_Y + 10}H${frameRight}L${scale.right} ${levels.full - 3}H${scale.left}z`;
  return [
    path(frameToCloseUp, "fuel-area"),
    <rect class="frame" x={frameLeft} width={frameRight - frameLeft} y={ROUTE_Y - 10} height={20} rx={4} />,
    ...drawRoute(lane, route, ROUTE_Y, { sizes: SMALL_MARKS }),
    text(route.left - 8, ROUTE_Y + 4, lane.start, "end"),
    text(route.right + 12, ROUTE_Y + 4, lane.finish),
  ];
}

function drawHeadings({ isWholeRoute, levels }: Chart) {
  return [
    !isWholeRoute && text(0, ROUTE_Y + 4, "route"),
    text(0, levels.full + 8, "full"),
    text(0, levels.empty + 2, "empty"),
    text(0, levels.numbers, "city"),
  ];
}

export function drawChart(detail: Detail, chart: Chart) {
  return [
    ...(chart.isWholeRoute ? [] : drawOverview(detail.lane, chart)),
    drawFuel(detail, chart, chart.levels, chart.options),
    ...(chart.hasHeadings ? drawHeadings(chart) : []),
  ];
}
