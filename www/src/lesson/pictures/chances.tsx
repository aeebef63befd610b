// Shows why the k-th truck of a shuffle needs a binary search with a chance of 1 in k. Row k has a box for each place
// that the largest of the first k needs can have. Only the last box is coloured, as only that place means a search.
import { text } from "../../draw/text";
import { withVariables } from "../steps/phrases";
import { svgPicture } from "./svg";

const ROWS = 5;
/** The room for the notes above and under the rows. */
const NOTES_HEIGHT = 48;
/** The room for "k = 5" on the left of the boxes, and for "1 in 5" on their right. */
const LEFT_MARGIN = 62;
const RIGHT_MARGIN = 70;
const MAX_COLUMN_WIDTH = 200;
const BOX_GAP = 6;

const oneTo = (last: number) => Array.from({ length: last }, (_, index) => index + 1);

function drawRow(k: number, columnWidth: number, rowHeight: number) {
  const top = (k - 1) * rowHeight + BOX_GAP / 2;
  const textY = top + (rowHeight - BOX_GAP) / 2 + 5;
  const boxes = oneTo(k).map((place) => [
    <rect
      class={place === k ? "leg" : "unused"}
      x={LEFT_MARGIN + (place - 1) * columnWidth}
      y={top}
      width={columnWidth - BOX_GAP}
      height={rowHeight - BOX_GAP}
      rx={5}
    />,
    text(
      LEFT_MARGIN + (place - 0.5) * columnWidth - BOX_GAP / 2,
      textY,
      place,
      place === k ? "middle inside" : "middle",
    ),
  ]);
  const chance = text(LEFT_MARGIN + k * columnWidth + BOX_GAP, textY, `1 in ${k}`, "ink");
  return [text(0, textY, `k = ${k}`, "ink"), boxes, chance];
}

export function drawChances(width: number, height: number) {
  const rowHeight = (height - NOTES_HEIGHT) / ROWS;
  const columnWidth = Math.min(MAX_COLUMN_WIDTH, (width - LEFT_MARGIN - RIGHT_MARGIN) / ROWS);
  const rows = oneTo(ROWS).map((k) => drawRow(k, columnWidth, rowHeight));
  return [
    <p class="note">{withVariables("Each box is a place where the largest of the first k needs can be.")}</p>,
    svgPicture(width, ROWS * rowHeight, rows),
    <p class="note">
      <span class="key">The last place is the k-th truck. Only then does it need a search.</span>
    </p>,
  ];
}
