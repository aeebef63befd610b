// Draws one truck's lane, which is its row under the road. The truck's name is on the left, its route is in the middle,
// and its need (the smallest tank for this truck alone) is on the right, as a bar and as a number.
import type { Lane, Trial } from "../../pkg/trucks.js";
import { digitGroups, percent } from "../text/numbers";
import { clamp } from "../util/clamp";
import { type Layout, MAX_TRIED_SHARE } from "./layout";
import { decidingMark, LARGE_MARKS, SMALL_MARKS, triedTankMark } from "./marks";
import { drawRoute } from "./route";
import { numberWidth, STRONG_FONT_SIZE, text } from "./text";

/** A lane's description gives only the count of the stops when there are more than this. */
const MAX_LISTED_STOPS = 12;
/** The bar of a very small need is still this wide, so that it can be seen. */
const MIN_BAR_WIDTH = 1.5;
const BAR_HEIGHT = 9;
/** A text's baseline is this far under its middle. */
const BASELINE = 4.5;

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

/** Returns the y of the route's line, and of the middle of the name and the need, measured from the top of the lane. */
function levelsOf({ rowHeight, compact }: Layout) {
  const middle = Math.round(rowHeight / 2);
  return compact ? { routeY: middle + 10, textY: middle - 11 } : { routeY: middle, textY: middle };
}

/**
 * Draws the need as a bar that is full when the need equals the answer. A tried tank is a line across the bar, and the
 * fuel that a stranded truck lacks is the hollow part beyond that line.
 */
function drawNeedBar({ need, deciding, stall }: Lane, layout: Layout, y: number, trial?: Trial) {
  const { summary, needLeft, barWidth, compact, rowHeight } = layout;
  const widthOf = (litres: bigint) => barWidth * clamp(Number(litres) / Number(summary.tank), 0, MAX_TRIED_SHARE);
  const bar = (classes: string, width: number) => (
    <rect class={classes} x={needLeft} y={y - BAR_HEIGHT / 2} width={width} height={BAR_HEIGHT} rx={2} />
  );
  const filledWidth = Math.max(MIN_BAR_WIDTH, widthOf(stall && trial ? trial.litres : need));
  const [lineTop, lineBottom] = compact ? [y - 9, y + 9] : [0, rowHeight];
  return [
    bar("bar empty", barWidth),
    stall && bar("lacking", widthOf(need)),
    bar(deciding ? "bar binds" : "bar", filledWidth),
    trial?.excess ? triedTankMark(needLeft + widthOf(trial.litres), lineTop, lineBottom) : undefined,
  ];
}

function writeNeed({ need, reach, consumption, deciding }: Lane, { summary, width, needStyle }: Layout, y: number) {
  const right = width - 8;
  const equalsX = right - numberWidth(summary.tank, STRONG_FONT_SIZE) - 4;
  const amount = needStyle === "share" ? percent(need, summary.tank) : need;
  return [
    needStyle === "arithmetic" && text(equalsX, y + BASELINE, `${reach} × ${consumption} = `, "end"),
    text(right, y + BASELINE, amount, deciding ? "strong end binds" : "strong end"),
  ];
}

/** Writes the truck's name, and how many of its refuels it uses. A deciding truck gets a diamond. */
function writeName(lane: Lane, { compact, hasTallLanes, nameWidth, needLeft }: Layout, y: number) {
  const hasTwoLines = hasTallLanes && !compact;
  const nameY = hasTwoLines ? y - 8 : y;
  // A stranded truck's lane shows its failed attempt, so the stops of that attempt are counted.
  const used = `${(lane.stall ?? lane).stops.length} of ${lane.refuels}`;
  const withWord = lane.refuels ? `${used} refuels` : "no refuels";

  function writeRefuels() {
    if (hasTwoLines) return text(8, y + 8 + BASELINE, lane.refuels ? withWord : "no refuels allowed");
    if (!compact) return text(nameWidth, y + BASELINE, lane.refuels ? used : "none", "end");
    // A compact layout has no heading over these numbers, so they are written only if their word fits too.
    const fits = nameWidth + numberWidth("refuels") - 12 < needLeft;
    return fits && text(needLeft - 8, y + BASELINE, withWord, "end");
  }

  return [
    lane.deciding && decidingMark(13, nameY),
    text(lane.deciding ? 22 : 8, nameY + BASELINE, `Truck ${lane.truck}`, "strong"),
    writeRefuels(),
  ];
}

/** `trial` is what the worker says about the tank that the user is trying. */
export function drawLane(lane: Lane, layout: Layout, trial?: Trial) {
  const { width, rowHeight, compact, hasTallLanes, needStyle } = layout;
  const { routeY, textY } = levelsOf(layout);
  const sizes = hasTallLanes ? LARGE_MARKS : SMALL_MARKS;
  return [
    lane.deciding && <rect class="wash" x={1} y={1} width={width - 2} height={rowHeight - 2} rx={5} />,
    writeName(lane, layout, textY),
    drawNeedBar(lane, layout, textY, trial),
    writeNeed(lane, layout, textY),
    drawRoute(lane, layout, routeY, { sizes, hasLabel: !compact, hasKm: hasTallLanes || needStyle !== "share" }),
  ];
}
