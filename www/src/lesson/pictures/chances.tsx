// Shows why the k-th truck of a shuffle needs a binary search with a chance of 1 in k. Row k has a box for each place
// where the neediest of the first k trucks may stand. Only the last box is coloured, as only that place means a search.
import { text } from "../../draw/text";
import { svgPicture } from "./svg";

const ROWS = 5;
const ROW_HEIGHT = 48;
/** The room for "k = 5" on the left of the boxes, and for "1 in 5" on their right. */
const LEFT_MARGIN = 62;
const RIGHT_MARGIN = 70;
const MAX_COLUMN_WIDTH = 64;
const BOX_GAP = 6;

const oneTo = (last: number) => Array.from({ length: last }, (_, index) => index + 1);

function drawRow(k: number, columnWidth: number) {
  const top = (k - 1) * ROW_HEIGHT + 2;
  const textY = top + 24;
  const boxes = oneTo(k).map((place) => [
    <rect
      class={place === k ? "binding" : "unused"}
      x={LEFT_MARGIN + (place - 1) * columnWidth}
      y={top}
      width={columnWidth - BOX_GAP}
      height={38}
      rx={5}
    />,
    text(
      LEFT_MARGIN + (place - 0.5) * columnWidth - BOX_GAP / 2,
      textY,
      place,
      place === k ? "middle inside" : "middle",
    ),
  ]);
  const chance = text(LEFT_MARGIN + k * columnWidth + BOX_GAP, textY, `1 in ${k}`, "binds");
  return [text(0, textY, `k = ${k}`, "ink"), boxes, chance];
}

export function drawChances(width: number) {
  const columnWidth = Math.min(MAX_COLUMN_WIDTH, (width - LEFT_MARGIN - RIGHT_MARGIN) / ROWS);
  const rows = oneTo(ROWS).map((k) => drawRow(k, columnWidth));
  return [
    <p class="note">The places where the neediest of the first k trucks may stand</p>,
    svgPicture(width, ROWS * ROW_HEIGHT, rows),
    <p class="note">
      <span class="key binding">the last place: the k-th truck is searched</span>
    </p>,
  ];
}
