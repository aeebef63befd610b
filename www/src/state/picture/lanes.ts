// The lanes as they are drawn. A drawing is made when it is first shown, and kept while the list scrolls.
import { computed } from "@preact/signals";
import type { Lane } from "../../../pkg/trucks.js";
import { drawLane } from "../../draw/lane";
import { classesIn } from "../../draw/legend";
import { decider } from "./list";
import { layout } from "./road";
import { endDrawn, endRow, HIDDEN_PIXELS_ALLOWED, lastOffset, rows, topDrawn, topRow } from "./scroll";
import { trial } from "./trial";
import { openDetail } from "./truck";

export type DrawnLane = ReturnType<typeof drawn>;

function drawn(lane: Lane, row: number) {
  const windows = computed(() => (openDetail.value?.lane.truck === lane.truck ? openDetail.value.windows : undefined));
  const drawing = computed(() => layout.value && drawLane(lane, layout.value, windows.value));
  return { lane, row, drawing, marks: computed(() => classesIn(drawing.value)), trial: trial.peek() };
}

let lastFetched: DrawnLane[] = [];

/** A scroll fetches most lanes again. One is as it was, unless the input or the tried tank is another. */
const fetchedLanes = computed(() => {
  const { lanes = [], first = 0 } = rows.value ?? {};
  const known = new Map(lastFetched.filter((old) => old.trial === trial.value).map((old) => [old.row, old]));
  lastFetched = lanes.map((lane, at) => {
    const old = known.get(first + at);
    return old?.lane.truck === lane.truck ? old : drawn(lane, first + at);
  });
  return lastFetched;
});

export const lanesInView = computed(() =>
  fetchedLanes.value.filter(({ row }) => row >= topDrawn.value && row < endDrawn.value),
);

/** A short list is drawn whole, so that a screen reader or a search finds every lane. */
export const drawnLanes = computed(() =>
  fetchedLanes.value.length === rows.value?.length ? fetchedLanes.value : lanesInView.value,
);

/** The deciding lane is held under the road while its own row is out of view. */
export const pinned = computed(() => {
  if (!layout.value || !rows.value) return "absent";
  const own = fetchedLanes.value.find(({ lane }) => lane.truck === decider.value?.truck);
  // A phone's first screen has room for only two lanes under the road, however tall the list is.
  const isPhone = layout.value.width < 480;
  if (own && lastOffset.value <= HIDDEN_PIXELS_ALLOWED && !(isPhone && own.row > 1)) return "absent";
  const end = isPhone ? topRow.value + 1 : endRow.value;
  // Its place is kept while the list can scroll, or the lanes would jump each time that its row came into view.
  return own && own.row >= topRow.value && own.row < end ? "vacant" : "held";
});

export const pinnedDrawing = computed(
  () => pinned.value === "held" && decider.value && layout.value && drawLane(decider.value, layout.value),
);
