// Draws one truck's lane, which is its row under the road. The truck's name is on the left, its route is in the middle,
// and a bar for its need (the smallest tank for this truck alone) is on the right.
import type { Lane } from "../../pkg/trucks.js";
import { digitGroups, isLongNumber, percent } from "../text/numbers";
import { FULL_ROW_HEIGHT, type Layout } from "./layout";
import { decidingMark } from "./marks";
import { drawRoute } from "./route";
import { text } from "./text";

/** A lane's description gives only the count of the stops when there are more than this. */
const MAX_LISTED_STOPS = 12;
/** The bar of a very small need is still this wide, so that it can be seen. */
const MIN_BAR_WIDTH = 1.5;

/** Returns the lane's name for screen readers. Its wording is fixed, because other people's tests rely on it. */
export function describeLane({ truck, start, finish, stops, binding, need }: Lane) {
  let refuels = `refuels at ${stops.join(", ")}`;
  if (stops.length === 0) refuels = "no refuel";
  if (stops.length > MAX_LISTED_STOPS) refuels = `refuels ${stops.length} times`;
  const leg = `binding leg ${binding[0]} to ${binding[1]}`;
  return `Truck ${truck}, city ${start} to ${finish}, ${refuels}, ${leg}, needs ${need} litres`;
}

/** Returns the lane's exact numbers, which the lane itself may shorten or leave out. */
export function laneTooltip({ truck, reach, consumption, need }: Lane) {
  const grouped = (value: number | bigint) => digitGroups(value).join(" ");
  return `Truck ${truck} needs ${grouped(reach)} km × ${grouped(consumption)} L/km = ${grouped(need)} L`;
}

/** Returns the y of the route's line, measured from the top of the lane. */
const trackY = ({ rowHeight, compact }: Layout) => rowHeight - Math.min(rowHeight / 2, compact ? 11 : 17);

/** Returns the y of the middle of the need's bar. */
function needY(layout: Layout) {
  if (layout.compact) return 14;
  return layout.dense ? trackY(layout) : 25;
}

/** Draws the need as a bar that is full when the need equals the tank, and writes it as a number. */
function drawNeed({ need, deciding }: Lane, layout: Layout) {
  const { summary, width, compact, dense, needLeft, barWidth } = layout;
  const { tank } = summary;
  const tone = deciding ? " binds" : "";
  const middle = needY(layout);
  const height = compact || dense ? 9 : 12;
  const top = middle - height / 2;
  const filledWidth = Math.max(MIN_BAR_WIDTH, (barWidth * Number(need)) / Number(tank));
  return [
    <rect x={needLeft} y={top} height={height} rx={2} class="bar empty" width={barWidth} />,
    <rect x={needLeft} y={top} height={height} rx={2} class={`bar${tone}`} width={filledWidth} />,
    text(width - 8, middle + 4.5, isLongNumber(tank) ? percent(need, tank) : need, `strong end${tone}`),
  ];
}

/** Writes how many of its refuels the truck uses and, unless the lanes are dense, its consumption. */
function drawRefuels(lane: Lane, { dense, compact, left, needLeft, showsRefuels }: Layout, nameY: number) {
  // A stranded truck's lane shows its failed attempt, so the stops of that attempt are counted.
  const used = `${(lane.stall ?? lane).stops.length} of ${lane.refuels}`;
  const refuels = lane.refuels ? `${used} refuels` : "no refuels allowed";
  if (!dense) return text(8, 36, `${lane.consumption} L/km · ${refuels}`);
  if (!showsRefuels) return undefined;
  // A compact layout has no heading over this column, so a bare "none" would be unclear there.
  const none = compact ? "no refuels" : "none";
  return text(compact ? needLeft - 8 : left - 30, nameY, lane.refuels ? used : none, "end");
}

/** Draws everything in the lane except the route. A deciding truck gets a tinted background and a diamond. */
function drawLabels(lane: Lane, layout: Layout) {
  const { width, rowHeight, dense, compact } = layout;
  const nameY = dense && !compact ? trackY(layout) + 4.5 : 19;
  return [
    lane.deciding && [<rect class="wash" width={width} height={rowHeight} rx={6} />, decidingMark(13, nameY - 4.5)],
    text(lane.deciding ? 22 : 8, nameY, `Truck ${lane.truck}`, "strong"),
    drawRefuels(lane, layout, nameY),
    drawNeed(lane, layout),
  ];
}

/** `windows` is given for the open truck only. It holds the earliest and the latest possible city of each stop. */
export function drawLane(lane: Lane, layout: Layout, windows?: number[][]) {
  const options = layout.rowHeight < FULL_ROW_HEIGHT ? { hasSmallMarks: true } : { windows, hasLabel: true };
  return [drawLabels(lane, layout), drawRoute(lane, layout, trackY(layout), options)];
}
