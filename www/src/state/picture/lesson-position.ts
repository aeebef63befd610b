// All that the visualizer knows about the lesson: whether it is open, and the position in it, which share links hold.
// The lesson itself is in www/src/lesson.
import { action, computed } from "@preact/signals";
import type { LessonPosition } from "../../storage/formats/view-state";
import type { View } from "../current/open-input";
import { changeView, current, viewField } from "../current/shown-input";
import { summary } from "../current/solution";
import { dismissMessage } from "../message";
import { decider } from "./list";
import { detail, selectedTruck } from "./truck";

const FIRST_STEP: LessonPosition = { chapter: "search", step: "problem", truck: 0, seed: 1 };

const lastPosition = viewField("lesson");
export const isLessonOpen = viewField("isLessonOpen");
export const lessonPosition = computed(() => lastPosition.value ?? FIRST_STEP);

/** A message is about the step on which it appeared, so any move dismisses it. */
const move = action((changes: Partial<View>) => {
  dismissMessage();
  changeView(changes);
});

/**
 * Opens the lesson on the truck that the user has opened, or else on one that is a good example. If the same truck is open
 * as last time, the lesson continues where it was.
 */
export function openLesson() {
  const truck = detail.value?.lane.truck ?? 0;
  const previousTruck = current.value.view.value.truckAtLesson || (decider.value?.truck ?? 0);
  const continued = truck === previousTruck ? lastPosition.value : undefined;
  const followed = selectedTruck.value === 0 ? (summary.value?.lessonTruck ?? 0) : truck;
  move({ lesson: continued ?? { ...FIRST_STEP, truck: followed }, truckAtLesson: truck, isLessonOpen: true });
}

/**
 * Opens the lesson at a position from the browser's history. With `canContinue`, the position at which the lesson was
 * closed comes first, because the history may be a few steps behind it.
 */
export function reopenLesson(position: LessonPosition, { canContinue }: { canContinue: boolean }) {
  move({ lesson: (canContinue && lastPosition.value) || position, isLessonOpen: true });
}

export const closeLesson = () => move({ isLessonOpen: false });

export const changeLessonPosition = (changes: Partial<LessonPosition>) =>
  move({ lesson: { ...lessonPosition.value, ...changes } });
