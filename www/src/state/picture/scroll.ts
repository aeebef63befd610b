// The scroll position of the list of lanes, and which rows are in view because of it. Only those rows are fetched from
// the worker and drawn, because the list may have millions. Rows count from 0.
import { computed, signal } from "@preact/signals";
import { clamp } from "../../util/clamp";
import { pictureField } from "../solver/solution";
import { layout } from "./road";

/** Rows are fetched in blocks of this size, with spare blocks above and below, so that scrolling finds them ready. */
const ROWS_PER_BLOCK = 8;
/** A lane counts as wholly in view if at most this many pixels of it are hidden, since all its marks still show. */
export const HIDDEN_PIXELS_ALLOWED = 4;

export const rows = pictureField("rows");
export const rowHeight = computed(() => layout.value?.rowHeight ?? 46);
export const listHeight = computed(() => (rows.value?.length ?? 0) * rowHeight.value);
export const viewHeight = signal(0);
/** The offset when the list is scrolled to its end. */
export const lastOffset = computed(() => Math.max(0, listHeight.value - viewHeight.value));

/** This is kept while there is no list, so an edit that makes the input invalid for a moment does not lose the position. */
const wantedOffset = signal(0);
/** How far the list is scrolled down, in the drawings' units (see units.ts). */
export const offset = computed(() => clamp(wantedOffset.value, 0, lastOffset.value));

/** The row that is `y` pixels below the top of the view, with a fraction. */
const rowAt = (y: number) => (offset.value + y) / rowHeight.value;

/** The rows from `topRow` up to, but not including, `endRow` are wholly in view. */
export const topRow = computed(() => Math.ceil(rowAt(-HIDDEN_PIXELS_ALLOWED)));
export const endRow = computed(() => Math.floor(rowAt(viewHeight.value + HIDDEN_PIXELS_ALLOWED)));
/** The rows from `topDrawn` up to, but not including, `endDrawn` are at least partly in view. */
export const topDrawn = computed(() => Math.floor(rowAt(0)));
export const endDrawn = computed(() => Math.ceil(rowAt(viewHeight.value)));

/** The first row to fetch, and how many rows to fetch. */
export const firstFetched = computed(
  () => Math.max(0, Math.floor(topDrawn.value / ROWS_PER_BLOCK) - 1) * ROWS_PER_BLOCK,
);
export const countFetched = computed(() => {
  const blocksInView = Math.ceil(viewHeight.value / rowHeight.value / ROWS_PER_BLOCK);
  return (blocksInView + 4) * ROWS_PER_BLOCK;
});

/** A list that is scrolled to its end stays at its end, for example when the open truck's chart takes some of its room. */
export function resizeList(height: number) {
  const wasAtEnd = offset.value > 0 && offset.value === lastOffset.value;
  viewHeight.value = height;
  if (wasAtEnd) wantedOffset.value = lastOffset.value;
}

export function setScrollOffset(units: number) {
  wantedOffset.value = clamp(units, 0, lastOffset.value);
}

export function centreRow(row: number) {
  const rowsAbove = Math.floor(viewHeight.value / rowHeight.value / 2);
  setScrollOffset(rowHeight.value * (row - rowsAbove));
}

/** Scrolls just far enough to bring a row into view. */
export function revealRow(row: number) {
  setScrollOffset(clamp(offset.value, (row + 1) * rowHeight.value - viewHeight.value, row * rowHeight.value));
}
