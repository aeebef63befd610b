// The drawings of the lanes. A lane is drawn when it first comes into view, and the drawing is reused while the list scrolls.
import { computed } from "@preact/signals";
import type { Lane } from "../../../pkg/trucks.js";
import { drawLane } from "../../draw/lane";
import { classesIn } from "../../draw/legend";
import { pictureField } from "../current/solution";
import { decider } from "./list";
import { layout } from "./road";
import { deciderRow, endDrawn, endRow, hasPinnedPlace, isPhone, rows, topDrawn, topRow } from "./scroll";

/** The tried tank that the lanes were fetched with. */
export const trial = pictureField("trial");

export type DrawnLane = ReturnType<typeof makeDrawnLane>;

/** The drawing is a computed signal, so it is made only if something shows it. */
function makeDrawnLane(lane: Lane, row: number) {
  const laneTrial = trial.peek();
  const drawing = computed(() => layout.value && drawLane(lane, layout.value, laneTrial));
  return { lane, row, drawing, marks: computed(() => classesIn(drawing.value)), trial: laneTrial };
}

let previousLanes: DrawnLane[] = [];

/**
 * After a scroll, the worker sends most of the same lanes again. Their drawings are reused, unless the input or the tried
 * tank has changed. Either of those changes gives a new `trial`.
 */
const fetchedLanes = computed(() => {
  const { lanes = [], first = 0 } = rows.value ?? {};
  const reusable = new Map(previousLanes.filter((old) => old.trial === trial.value).map((old) => [old.row, old]));
  previousLanes = lanes.map((lane, index) => {
    const old = reusable.get(first + index);
    return old?.lane.truck === lane.truck ? old : makeDrawnLane(lane, first + index);
  });
  return previousLanes;
});

export const lanesInView = computed(() =>
  fetchedLanes.value.filter(({ row }) => row >= topDrawn.value && row < endDrawn.value),
);

/** A short list is drawn whole, so that a screen reader or the browser's search finds every lane. */
export const drawnLanes = computed(() =>
  fetchedLanes.value.length === rows.value?.length ? fetchedLanes.value : lanesInView.value,
);

/**
 * The deciding lane is pinned under the road while its own row is out of view.
 * - "held": the lane is pinned there.
 * - "vacant": its own row is in view. The space stays, or the lanes would jump whenever that row scrolled into view.
 * - "absent": there is no such space, because the whole list is in view.
 */
export const pinned = computed(() => {
  if (!hasPinnedPlace.value) return "absent";
  const row = deciderRow.value ?? -1;
  const endOfView = isPhone.value ? topRow.value + 1 : endRow.value;
  return row >= topRow.value && row < endOfView ? "vacant" : "held";
});

export const pinnedDrawing = computed(
  () => pinned.value === "held" && decider.value && layout.value && drawLane(decider.value, layout.value, trial.value),
);
