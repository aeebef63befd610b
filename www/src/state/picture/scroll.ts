// The scroll position of the list of lanes, and which rows are in view because of it. Only those rows are fetched from
// the worker and drawn, because the list may have millions. Rows count from 0.
import { action, computed } from "@preact/signals";
import { clamp } from "../../util/clamp";
import { changeView, viewField } from "../current/shown-input";
import { pictureField } from "../current/solution";
import { layout, room, width } from "./road";

/** Rows are fetched in blocks of this size, with spare blocks above and below, so that scrolling finds them ready. */
const ROWS_PER_BLOCK = 8;
/** A lane counts as wholly in view if at most this many units of it are hidden, since all its marks still show. */
const HIDDEN_UNITS_ALLOWED = 4;
/** A picture that is narrower than this many units is on a phone. */
const PHONE_WIDTH = 480;

/** A phone's first screen has room for only two lanes under the road, however tall the list is. */
export const isPhone = computed(() => width.value < PHONE_WIDTH);
export const rows = pictureField("rows");
export const rowHeight = computed(() => layout.value?.rowHeight ?? 46);
export const listHeight = computed(() => (rows.value?.length ?? 0) * rowHeight.value);

const decider = pictureField("decider");
/** The row of the first deciding truck, if it is among the fetched rows. */
export const deciderRow = computed(() => {
  const { lanes = [], first = 0 } = rows.value ?? {};
  const index = lanes.findIndex(({ truck }) => truck === decider.value?.truck);
  return index < 0 ? undefined : first + index;
});

/** Whether there is a place for the pinned lane above the list. Only a list that scrolls has one. */
export const hasPinnedPlace = computed(() => listHeight.value > room.value + HIDDEN_UNITS_ALLOWED);

export const viewHeight = computed(() => Math.max(0, room.value - (hasPinnedPlace.value ? rowHeight.value : 0)));
/** The offset when the list is scrolled to its end. */
export const lastOffset = computed(() => Math.max(0, listHeight.value - viewHeight.value));

/** This is kept while there is no list, so an edit that makes the input invalid for a moment does not lose the position. */
const wantedRow = viewField("row");
/** How far the list is scrolled down, in the drawings' units (see units.ts). */
export const offset = computed(() => clamp(wantedRow.value * rowHeight.value, 0, lastOffset.value));

/** The row that is `y` units below the top of the view, with a fraction. */
const rowAt = (y: number) => (offset.value + y) / rowHeight.value;

/** The rows from `topRow` up to, but not including, `endRow` are wholly in view. */
export const topRow = computed(() => Math.ceil(rowAt(-HIDDEN_UNITS_ALLOWED)));
export const endRow = computed(() => Math.floor(rowAt(viewHeight.value + HIDDEN_UNITS_ALLOWED)));
/** The rows from `topDrawn` up to, but not including, `endDrawn` are at least partly in view. */
export const topDrawn = computed(() => Math.floor(rowAt(0)));
export const endDrawn = computed(() => Math.ceil(rowAt(viewHeight.value)));

export const firstFetched = computed(
  () => Math.max(0, Math.floor(topDrawn.value / ROWS_PER_BLOCK) - 1) * ROWS_PER_BLOCK,
);
export const countFetched = computed(() => {
  const blocksInView = Math.ceil(viewHeight.value / rowHeight.value / ROWS_PER_BLOCK);
  return (blocksInView + 4) * ROWS_PER_BLOCK;
});

export const resizePicture = action((newWidth: number, newRoom: number) => {
  width.value = newWidth;
  room.value = newRoom;
});

/** A list that is scrolled to its end gets a row past the end. So it stays there when its room changes. */
export function setScrollOffset(units: number) {
  const isAtEnd = lastOffset.value > 0 && units >= lastOffset.value;
  changeView({ row: (isAtEnd ? listHeight.value : clamp(units, 0, lastOffset.value)) / rowHeight.value });
}

export function centreRow(row: number) {
  const rowsAbove = Math.floor(viewHeight.value / rowHeight.value / 2);
  setScrollOffset(rowHeight.value * (row - rowsAbove));
}

/** Scrolls just far enough to bring a row into view. */
export function revealRow(row: number) {
  setScrollOffset(clamp(offset.value, (row + 1) * rowHeight.value - viewHeight.value, row * rowHeight.value));
}
