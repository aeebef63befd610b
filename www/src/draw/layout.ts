// Works out where things go in the main picture, in pixels. The picture has three columns: the trucks' names, the road
// with the routes, and the trucks' needs. The road and all lanes share one layout, so that their cities line up.
import type { Summary } from "../../pkg/trucks.js";
import { isLongNumber } from "../text/numbers";
import { clamp } from "../util/clamp";
import { type Scale, type Spacing, scaleOfCities, type Zoom } from "./scale";
import { numberWidth, STRONG_FONT_SIZE } from "./text";

/** Up to this many trucks, every lane has its full height. */
export const FEW_TRUCKS = 7;
/** A lane of this height has room for large marks, and for a label above its route. */
export const FULL_ROW_HEIGHT = 46;
/** If the road's column would be narrower than this, the layout becomes compact. */
const MIN_ROAD_WIDTH = 320;
/** A city that is dragged past an end of the road is drawn at most this many pixels beyond it. */
const DRAG_OVERSHOOT = 20;
const COMPACT_DRAG_OVERSHOOT = 8;

/** Everything besides the input that the layout depends on. */
export type RoadView = {
  width: number;
  spacing: Spacing;
  zoom: Zoom;
  /**
   * While a city is dragged, the scale is taken from this summary, so that the road does not move under the pointer.
   */
  summaryBeforeDrag?: Summary;
  /** Dense lanes are lower and say less, so that more of them fit on the screen. */
  dense: boolean;
};

export type Layout = ReturnType<typeof layOut>;

/** Returns the widths of the name column, of the need column, and of the number inside the need column. */
function columnWidths({ trucks, tank, mostConsumption, mostRefuels }: Summary, dense: boolean) {
  const needNumberWidth = isLongNumber(tank)
    ? numberWidth(">99.9 %", STRONG_FONT_SIZE) - 8
    : numberWidth(tank, STRONG_FONT_SIZE);
  // The refuels are written as two numbers, as in "2 of 3". The constants below are the room for the words.
  const refuelsWidth = 2 * numberWidth(mostRefuels);
  const nameWidth = dense
    ? 100 + numberWidth(trucks, STRONG_FONT_SIZE) + refuelsWidth
    : 156 + numberWidth(mostConsumption) + refuelsWidth;
  return { nameWidth, needWidth: dense ? needNumberWidth + 76 : 150, needNumberWidth };
}

function rowHeightFor(trucks: number, dense: boolean, compact: boolean): number {
  if (compact) return dense ? 44 : 76;
  return dense && trucks > FEW_TRUCKS ? 22 : FULL_ROW_HEIGHT;
}

/** Returns replacements for a scale's functions that keep every city in view, between `minX` and `maxX`. */
function keepingCitiesInView(xs: number[], minX: number, maxX: number): Pick<Scale, "x" | "inView" | "clipX"> {
  const clipX = (x: number) => clamp(x, minX, maxX);
  return { x: (city) => clipX(xs[city]), inView: () => true, clipX };
}

/** Returns the road's scale, together with the sizes of the columns and rows around it. */
export function layOut(summary: Summary, { width, spacing, zoom, summaryBeforeDrag, dense }: RoadView) {
  const { positions } = summary;
  const reference = summaryBeforeDrag ?? summary;
  const { nameWidth, needWidth, needNumberWidth } = columnWidths(reference, dense);
  const compact = width - nameWidth - needWidth < MIN_ROAD_WIDTH;
  // The last city's position is centred under that city, so half of the number sticks out past the road.
  const lastKm = reference.positions[reference.positions.length - 1];
  const gapAfterRoad = dense ? 28 : 24 + Math.max(20, numberWidth(lastKm) / 2 + 8);
  const left = compact ? 20 : nameWidth + 24;
  const right = compact ? width - 20 : width - needWidth - gapAfterRoad;
  const scale = scaleOfCities(positions, reference.positions, { left, right, spacing, zoom });
  const shownNeedWidth = compact ? needNumberWidth + 60 : needWidth;
  const needLeft = width - shownNeedWidth;
  // Each city's x is computed once, because the lanes ask for thousands of them in a frame. There is no city 0.
  const xs = [Number.NaN, ...positions.map(scale.xOfKm)];
  const isDraggingOnWholeRoad = summaryBeforeDrag !== undefined && zoom.k === 1;
  const overshoot = compact ? COMPACT_DRAG_OVERSHOOT : DRAG_OVERSHOOT;

  return {
    ...scale,
    x: (city: number) => xs[city],
    ...(isDraggingOnWholeRoad && keepingCitiesInView(xs, left - overshoot, right + overshoot)),
    summary,
    width,
    dense,
    /** A compact layout has no room for three columns, so a lane's name and need go above its route. */
    compact,
    /** The x where the need column begins. */
    needLeft,
    /** On a phone, long numbers can leave no room for the refuels between a truck's name and its need. */
    showsRefuels: nameWidth + 8 <= needLeft,
    /** The width of a full bar in the need column. */
    barWidth: shownNeedWidth - needNumberWidth - 18,
    rowHeight: rowHeightFor(summary.trucks, dense, compact),
  };
}
