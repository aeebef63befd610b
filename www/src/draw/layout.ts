// Works out where things go in the main picture, in units. The picture has three columns: the trucks' names, the road
// with the routes, and the trucks' needs. The road and all lanes share one layout, so that their cities line up.
import type { Summary } from "../../pkg/trucks.js";
import { isLongNumber } from "../text/numbers";
import { clamp } from "../util/clamp";
import { gapWidths, type Scale, type Spacing, scaleOfCities, type Zoom } from "./scale";
import { numberWidth, STRONG_FONT_SIZE } from "./text";

const MIN_LANE_HEIGHT = 24;
/** A compact lane has two rows: the truck's name and need, and under them its route. */
const MIN_COMPACT_LANE_HEIGHT = 44;
const MAX_LANE_HEIGHT = 60;
/** A lane of this height has room for large marks, and for two lines of text beside its route. */
const TALL_LANE_HEIGHT = 34;
/** If the road's column would be narrower than this, the layout becomes compact. */
const MIN_ROAD_WIDTH = 300;
/** A lane writes out its arithmetic if the three numbers have at most this many digits together. */
const MAX_ARITHMETIC_DIGITS = 11;
/** A tried tank that is larger than the answer is drawn up to this many times as far as a full bar of need. */
export const MAX_TRIED_SHARE = 1.25;
/** A city that is dragged past an end of the road is drawn at most this many units beyond it. */
const DRAG_OVERSHOOT = 8;

/** Everything besides the input that the layout depends on. */
export type RoadView = {
  width: number;
  /** The height that the lanes share. */
  height: number;
  spacing: Spacing;
  zoom: Zoom;
  /**
   * While a city is dragged, the scale is taken from this summary, so that the road does not move under the pointer.
   */
  summaryBeforeDrag?: Summary;
};

export type Layout = ReturnType<typeof layOut>;

/** The lanes share the `room` equally. If they would become too low to read, they keep their height and scroll. */
export function laneHeight(trucks: number, room: number, compact: boolean) {
  return clamp(Math.floor(room / trucks), compact ? MIN_COMPACT_LANE_HEIGHT : MIN_LANE_HEIGHT, MAX_LANE_HEIGHT);
}

/** Chooses how the needs are written, as in "12 × 8 = 96", "96" or "23 %", and returns the width of the longest. */
function needText({ tank, positions, mostConsumption }: Summary) {
  const litresWidth = numberWidth(tank, STRONG_FONT_SIZE);
  const longestReach = Math.min(positions[positions.length - 1] - positions[0], Number(tank));
  if (isLongNumber(tank)) return { style: "share", width: numberWidth("99.9 %", STRONG_FONT_SIZE) } as const;
  if (`${longestReach}${mostConsumption}${tank}`.length > MAX_ARITHMETIC_DIGITS)
    return { style: "litres", width: litresWidth } as const;
  const width = numberWidth(longestReach) + numberWidth(mostConsumption) + numberWidth("×==") + 12 + litresWidth;
  return { style: "arithmetic", width } as const;
}

/** Returns replacements for a scale's functions that keep every city in view, between `minX` and `maxX`. */
function keepingCitiesInView(xs: number[], minX: number, maxX: number): Pick<Scale, "x" | "inView" | "clipX"> {
  const clipX = (x: number) => clamp(x, minX, maxX);
  return { x: (city) => clipX(xs[city]), inView: () => true, clipX };
}

/** Returns the road's scale, together with the sizes of the columns and rows around it. */
export function layOut(summary: Summary, { width, height, spacing, zoom, summaryBeforeDrag }: RoadView) {
  const { positions } = summary;
  const reference = summaryBeforeDrag ?? summary;
  // The name's column has room for a text such as "◆ Truck 12   2 of 3".
  const nameWidth = 102 + numberWidth(reference.trucks, STRONG_FONT_SIZE) + 2 * numberWidth(reference.mostRefuels);
  const need = needText(reference);
  const needWidthWith = (barWidth: number) => barWidth * MAX_TRIED_SHARE + need.width + 12;
  const compact = width - nameWidth - needWidthWith(52) - 48 < MIN_ROAD_WIDTH;
  const barWidth = compact ? 32 : 52;
  const needLeft = width - needWidthWith(barWidth);
  const left = compact ? 20 : nameWidth + 22;
  const right = compact ? width - 20 : needLeft - 26;
  const scale = scaleOfCities(positions, reference.positions, { left, right, spacing, zoom });
  // Each city's x is computed once, because the lanes ask for thousands of them in a frame. There is no city 0.
  const xs = [Number.NaN, ...positions.map(scale.xOfKm)];
  const isDraggingOnWholeRoad = summaryBeforeDrag !== undefined && zoom.k === 1;
  const circleWidth = Math.max(compact ? 17 : 24, numberWidth(positions.length, STRONG_FONT_SIZE) + 6);
  const gaps = gapWidths({ ...scale, x: (city) => scale.xOfKm(reference.positions[city - 1]) });
  const rowHeight = laneHeight(summary.trucks, height, compact);

  return {
    ...scale,
    x: (city: number) => xs[city],
    ...(isDraggingOnWholeRoad && keepingCitiesInView(xs, left - DRAG_OVERSHOOT, right + DRAG_OVERSHOOT)),
    summary,
    width,
    /** A compact layout has no room for three columns, so a lane's name and need go above its route. */
    compact,
    /** The x where the name's column ends. */
    nameWidth,
    /** The x where the need's column begins. */
    needLeft,
    needStyle: need.style,
    /** The width of a full bar in the need's column. */
    barWidth,
    circleWidth,
    /** Cities are circles on the road if no two of those would overlap. Otherwise they are ticks under their numbers. */
    hasCircles: Math.min(...gaps) >= circleWidth,
    rowHeight,
    hasTallLanes: rowHeight >= TALL_LANE_HEIGHT,
  };
}
