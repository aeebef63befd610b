// Which rows of the list are in view. It all follows from how far the list is scrolled.
import { computed, signal } from "@preact/signals";
import { clamp } from "../../util/clamp";
import { solutionField } from "../solver/solution";
import { layout } from "./road";

/** Rows are fetched in blocks, with one to spare each way, so that scrolling finds them ready. */
const BLOCK = 8;
/** A lane that lacks this many pixels still shows all its marks. */
export const HIDDEN_PIXELS_ALLOWED = 4;

export const rows = solutionField("rows");
export const rowHeight = computed(() => layout.value?.rowHeight ?? 46);
export const listHeight = computed(() => (rows.value?.length ?? 0) * rowHeight.value);
export const viewHeight = signal(0);
export const lastOffset = computed(() => Math.max(0, listHeight.value - viewHeight.value));

/** It outlasts the list, so that an edit which breaks the input for a moment does not lose the place. */
const wantedOffset = signal(0);
/** How far down the list the view is, in pixels. */
export const offset = computed(() => clamp(wantedOffset.value, 0, lastOffset.value));

const rowAt = (y: number) => (offset.value + y) / rowHeight.value;

/** The rows that are wholly in view: from `topRow` to just before `endRow`. */
export const topRow = computed(() => Math.ceil(rowAt(-HIDDEN_PIXELS_ALLOWED)));
export const endRow = computed(() => Math.floor(rowAt(viewHeight.value + HIDDEN_PIXELS_ALLOWED)));
/** Likewise for those of which any part is. */
export const topDrawn = computed(() => Math.floor(rowAt(0)));
export const endDrawn = computed(() => Math.ceil(rowAt(viewHeight.value)));

export const firstFetched = computed(() => Math.max(0, Math.floor(topDrawn.value / BLOCK) - 1) * BLOCK);
export const countFetched = computed(() =>
  Math.max(32, (Math.ceil(viewHeight.value / rowHeight.value / BLOCK) + 4) * BLOCK),
);

/** A list that is at its end stays there, as when the open truck's chart arrives and takes some of its room. */
export function resizeList(height: number) {
  const wasAtEnd = offset.value > 0 && offset.value === lastOffset.value;
  viewHeight.value = height;
  if (wasAtEnd) wantedOffset.value = lastOffset.value;
}

export function setScrollOffset(pixels: number) {
  wantedOffset.value = clamp(pixels, 0, lastOffset.value);
}

export function centreRow(row: number) {
  setScrollOffset(rowHeight.value * (row - Math.floor(viewHeight.value / rowHeight.value / 2)));
}

/** Moves as little as brings a row into view. */
export function revealRow(row: number) {
  setScrollOffset(clamp(offset.value, (row + 1) * rowHeight.value - viewHeight.value, row * rowHeight.value));
}
