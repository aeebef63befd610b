// Draws the ranges of a binary search to scale, one row for each, so that the halving can be seen.
import { text } from "../../draw/text";
import { clamp } from "../../util/clamp";
import { svgPicture, textWidth } from "./svg";
import "./ranges.css";

/** The limits from `low` to `high` km. */
export type Range = {
  name: string;
  low: number;
  high: number;
  /** The limit that is tried, and whether the truck arrives with it. */
  tried?: { limit: number; arrives: boolean };
  /** The label of a range in which nothing is tried. */
  label?: string;
  /** Whether this is an earlier round, which is drawn pale. */
  isEarlier?: boolean;
};

export const RANGE_HEIGHT = 44;
const LABEL_BASELINE = 15;
const BAR_TOP = 20;
const BAR_HEIGHT = 20;
const MIN_BAR_WIDTH = 2;
const MIN_MARK_WIDTH = 18;
const LABEL_GAP = 14;

/** Puts the middle label over `middleX`, and the other two at the ends of the range, or farther out if they need the room. */
function placeLabels(labels: string[], [lowX, middleX, highX]: number[], width: number) {
  const [low, middle, high] = labels.map(textWidth);
  const [roomOnLeft, roomOnRight] = [low, high].map((labelWidth) => labelWidth + LABEL_GAP + middle / 2);
  if (roomOnLeft + roomOnRight > width)
    return [{ label: labels[1], x: clamp(middleX, middle / 2, width - middle / 2) }];
  const x = clamp(middleX, roomOnLeft, width - roomOnRight);
  return [
    { label: labels[0], x: Math.min(lowX, x - roomOnLeft) + low / 2 },
    { label: labels[1], x },
    { label: labels[2], x: Math.max(highX, x + roomOnRight) - high / 2 },
  ];
}

/** All rows have the same scale, on which the limits of `whole` fill the width. */
export function drawRanges(ranges: Range[], width: number, whole: Pick<Range, "low" | "high"> = ranges[0]) {
  const left = Math.max(...ranges.map(({ name }) => textWidth(name))) + LABEL_GAP;
  /** Returns the x where the share of one limit begins. */
  const x = (km: number) => left + ((width - left) * (km - whole.low)) / (whole.high - whole.low + 1);

  function drawRow({ name, low, high, tried, label = "", isEarlier }: Range, row: number) {
    const top = row * RANGE_HEIGHT;
    /** Draws the limits from `first` to `last`, and returns the bar with its middle. */
    function bar(first: number, last: number, minWidth: number, classes: string) {
      const barWidth = Math.max(minWidth, x(last + 1) - x(first));
      const middle = clamp((x(first) + x(last + 1)) / 2, left + barWidth / 2, width - barWidth / 2);
      const shape = (
        <rect class={classes} x={middle - barWidth / 2} y={top + BAR_TOP} width={barWidth} height={BAR_HEIGHT} rx={3} />
      );
      return { shape, middle };
    }
    const range = bar(low, high, MIN_BAR_WIDTH, "range");
    const mark = tried && bar(tried.limit, tried.limit, MIN_MARK_WIDTH, tried.arrives ? "enough" : "short");
    const labels =
      tried && mark
        ? placeLabels([`low ${low}`, `mid ${tried.limit}`, `high ${high}`], [x(low), mark.middle, x(high + 1)], width)
        : [{ label, x: clamp(range.middle, textWidth(label) / 2, width - textWidth(label) / 2) }];
    const tone = isEarlier ? "" : "ink";
    return (
      <g class={isEarlier ? "range-row earlier" : "range-row"}>
        {text(0, top + BAR_TOP + 15, name, tone)}
        {bar(whole.low, whole.high, 0, "all-limits").shape}
        {range.shape}
        {mark && [mark.shape, text(mark.middle, top + BAR_TOP + 15, tried?.arrives ? "✓" : "✕", "middle inside")]}
        {labels.map(({ label, x }) => text(x, top + LABEL_BASELINE, label, `middle ${tone}`))}
      </g>
    );
  }
  return svgPicture(width, ranges.length * RANGE_HEIGHT + 8, ranges.map(drawRow));
}
