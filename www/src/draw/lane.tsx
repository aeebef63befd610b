// One truck's lane: its name, its route and its need.
import type { Lane } from "../../pkg/trucks.js";
import { digitGroups, isLongNumber, percent } from "../text/numbers";
import type { Layout } from "./layout";
import { decidingMark } from "./marks";
import { drawRoute } from "./route";
import { text } from "./text";

/** What a screen reader hears. Outside checks rely on this exact form. */
export function describeLane({ truck, start, finish, stops, binding, need }: Lane) {
  let refuels = `refuels at ${stops.join(", ")}`;
  if (stops.length === 0) refuels = "no refuel";
  if (stops.length > 12) refuels = `refuels ${stops.length} times`;
  const leg = `binding leg ${binding[0]} to ${binding[1]}`;
  return `Truck ${truck}, city ${start} to ${finish}, ${refuels}, ${leg}, needs ${need} litres`;
}

const trackY = ({ rowHeight, compact }: Layout) => rowHeight - Math.min(rowHeight / 2, compact ? 11 : 17);

/** What a lane leaves out or shortens, to show on hover. */
export const laneTooltip = ({ truck, reach, consumption, need }: Lane) =>
  `Truck ${truck} needs ${digitGroups(reach).join(" ")} km × ${digitGroups(consumption).join(" ")} L/km = ${digitGroups(need).join(" ")} L`;

function drawNeed({ need, deciding }: Lane, layout: Layout) {
  const { summary, width, compact, dense, needLeft, barWidth } = layout;
  const { tank } = summary;
  const binds = deciding ? " binds" : "";
  const [middle, height] = [compact ? 14 : dense ? trackY(layout) : 25, compact || dense ? 9 : 12];
  const bar = { x: needLeft, y: middle - height / 2, height, rx: 2 };
  return [
    <rect {...bar} class="bar empty" width={barWidth} />,
    <rect {...bar} class={`bar${binds}`} width={Math.max(1.5, (barWidth * Number(need)) / Number(tank))} />,
    text(width - 8, middle + 4.5, isLongNumber(tank) ? percent(need, tank) : need, `strong end${binds}`),
  ];
}

function drawWords(lane: Lane, layout: Layout) {
  const { width, rowHeight: height, dense, compact, left, needLeft, showsRefuels } = layout;
  const line = dense && !compact ? trackY(layout) + 4.5 : 19;
  // A stranded truck's lane shows its attempt, so that is what is counted.
  const used = `${(lane.stall ?? lane).stops.length} of ${lane.refuels}`;
  // A phone has no heading over this column, so there "none" would not say of what.
  const [brief, full] = lane.refuels ? [used, `${used} refuels`] : [compact ? "no refuel" : "none", "may not refuel"];
  return [
    lane.deciding && [<rect class="wash" width={width} height={height} rx={6} />, decidingMark(13, line - 4.5)],
    text(lane.deciding ? 22 : 8, line, `Truck ${lane.truck}`, "strong"),
    dense
      ? showsRefuels && text(compact ? needLeft - 8 : left - 30, line, brief, "end")
      : text(8, 36, `${lane.consumption} L/km · ${full}`),
    drawNeed(lane, layout),
  ];
}

/** The open truck's lane has its stops' `windows` too. */
export function drawLane(lane: Lane, layout: Layout, windows?: number[][]) {
  const isLow = layout.rowHeight < 46;
  const style = isLow ? { small: true } : { windows, labelled: true };
  return [drawWords(lane, layout), drawRoute(lane, layout, trackY(layout), style)];
}
