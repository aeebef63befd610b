// Draws how many trucks each tank strands, as a curve over the slider of "Try a tank". The curve only falls, and it
// reaches zero at the answer. That is why a binary search on the answer works.
import { path } from "./marks";
import { text } from "./text";

/** With more trucks than this, the height is logarithmic, so that a single stranded truck can still be seen. */
const MAX_TRUCKS_TO_SCALE = 20;
/** The baseline of a label is this far under the height that it names. */
const BASELINE = 4;
/** The labels end this far to the left of the curve, to leave room for the slider's thumb. */
const LABEL_GAP = 8;

/** The slider's first and last position are at `left` and `right`. The curve is between `top` and `bottom`. */
export type CurveFrame = { left: number; right: number; top: number; bottom: number; lastPosition: number };

/** `stranded` holds the counts from the answer down, one for each position of the slider. */
export function drawNeedsCurve(stranded: number[], trucks: number, frame: CurveFrame) {
  const { left, right, top, bottom, lastPosition } = frame;
  const isLogarithmic = trucks > MAX_TRUCKS_TO_SCALE;
  const heightOf = isLogarithmic ? Math.log1p : (count: number) => count;
  const y = (count: number) => bottom - ((bottom - top) * heightOf(count)) / heightOf(trucks);
  const x = (position: number) => left + ((right - left) * position) / lastPosition;

  const counts = [...stranded].reverse();
  const steps = counts.map((count, position) => (count === counts[position - 1] ? "" : `H${x(position)}V${y(count)}`));
  const curve = `M${left} ${y(counts[0])}${steps.join("")}`;
  const roundCountAtHalfHeight = Number(Math.sqrt(trucks).toPrecision(1));
  const labels = [trucks, ...(isLogarithmic ? [roundCountAtHalfHeight] : []), 0];
  return [
    path(`${curve}H${left}z`, "stranded-area"),
    path(curve, "stranded-line"),
    ...labels.map((count) => text(left - LABEL_GAP, y(count) + BASELINE, count, "end small")),
  ];
}
