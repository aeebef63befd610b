// Where things go in the picture. The road and the lanes share one layout, so their cities line up.
import type { Summary } from "../../pkg/trucks.js";
import { isLongNumber } from "../text/numbers";
import { clamp } from "../util/clamp";
import type { Scale, Spacing, Zoom } from "./scale";
import { scaleOfRun } from "./scale";
import { numberWidth } from "./text";

/** A city that is dragged past an end of the road is followed this far, and then waits there. */
const LEEWAY = 20;

/** So many lanes fit at their full height. */
export const FEW_TRUCKS = 7;

/** While a city is dragged, the layout is held to the `frozen` road. `dense` lanes are low, so that many show. */
export type RoadView = { width: number; spacing: Spacing; zoom: Zoom; summaryBeforeDrag?: Summary; dense: boolean };

export type Layout = ReturnType<typeof layOut>;

/** The widths of the words to the left of the road, and of the need to its right. */
function columns(
  { trucks, tank, mostConsumption, mostRefuels }: Summary,
  dense: boolean,
): { label: number; figure: number; need: number } {
  const figure = isLongNumber(tank) ? numberWidth(">99.9 %", 13) - 8 : numberWidth(tank, 13);
  const refuels = 2 * numberWidth(mostRefuels);
  return dense
    ? { label: 100 + numberWidth(trucks, 13) + refuels, figure, need: figure + 76 }
    : { label: 132 + numberWidth(mostConsumption) + refuels, figure, need: 150 };
}

export function layOut(summary: Summary, { width, spacing, zoom, summaryBeforeDrag: frozen, dense }: RoadView) {
  const { positions } = summary;
  const basis = frozen?.positions ?? positions;
  const { label, figure, need } = columns(frozen ?? summary, dense);
  // Without room for three columns, a lane's words go above its route.
  const compact = width - label - need < 320;
  const overhang = dense ? 28 : 24 + Math.max(20, numberWidth(basis[basis.length - 1]) / 2 + 8);
  const [left, right] = compact ? [20, width - 20] : [label + 24, width - need - overhang];
  const scale = scaleOfRun(positions, basis, { left, right, spacing, zoom });
  const needWidth = compact ? figure + 60 : need;
  // Lanes ask for thousands of these in a frame.
  const xs = [Number.NaN, ...positions.map(scale.xOfKm)];

  return {
    ...scale,
    x: (city: number) => xs[city],
    ...(frozen && zoom.k === 1 && withLeeway(xs, left - (compact ? 8 : LEEWAY), right + (compact ? 8 : LEEWAY))),
    summary,
    width,
    dense,
    compact,
    needLeft: width - needWidth,
    // On a phone, long numbers leave no room between a truck's name and its need.
    showsRefuels: label + 8 <= width - needWidth,
    barWidth: needWidth - figure - 18,
    rowHeight: compact ? (dense ? 44 : 76) : dense && summary.trucks > FEW_TRUCKS ? 22 : 46,
  };
}

function withLeeway(xs: number[], low: number, high: number): Pick<Scale, "x" | "inView" | "clipX"> {
  const clipX = (x: number) => clamp(x, low, high);
  return { x: (city) => clipX(xs[city]), inView: () => true, clipX };
}
