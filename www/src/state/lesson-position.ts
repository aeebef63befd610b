// All that the visualizer knows about the lesson: whether it is open, and the position in it, which share links hold.
// The lesson itself is in ../lesson.
import { action, signal } from "@preact/signals";
import type { LessonPosition } from "../storage/formats/view-state";
import { dismissMessage } from "./message";
import { decider } from "./picture/list";
import { detail } from "./picture/truck";

const FIRST_STEP: LessonPosition = { chapter: "search", step: "problem", truck: 0, seed: 1 };

export const isLessonOpen = signal(false);
export const lessonPosition = signal(FIRST_STEP);

/** The truck that was open on the page when the lesson was last opened. Undefined means the deciding truck. */
let lastOpenedTruck: number | undefined;

/** Resets the lesson for a new input. If a link gives a position, the lesson opens there, over the link's open truck. */
export function resetLesson(linkedPosition?: LessonPosition, linkedTruck?: number) {
  lastOpenedTruck = linkedTruck;
  lessonPosition.value = linkedPosition ?? FIRST_STEP;
  isLessonOpen.value = linkedPosition !== undefined;
}

/** Opens the lesson on the open truck. If that is the same truck as last time, the lesson continues where it was. */
export const openLesson = action(() => {
  const truck = detail.value?.lane.truck ?? 0;
  dismissMessage();
  const previousTruck = lastOpenedTruck ?? decider.value?.truck ?? 0;
  if (truck !== previousTruck || lessonPosition.value === FIRST_STEP) lessonPosition.value = { ...FIRST_STEP, truck };
  lastOpenedTruck = truck;
  isLessonOpen.value = true;
});

/**
 * Opens the lesson at a position from the browser's history. With `canContinue`, the position at which the lesson was
 * closed comes first, because the history may be a few steps behind it.
 */
export const reopenLesson = action((position: LessonPosition, { canContinue }: { canContinue: boolean }) => {
  dismissMessage();
  if (!canContinue || lessonPosition.value === FIRST_STEP) lessonPosition.value = position;
  isLessonOpen.value = true;
});

export const closeLesson = action(() => {
  dismissMessage();
  isLessonOpen.value = false;
});

export const changeLessonPosition = action((changes: Partial<LessonPosition>) => {
  dismissMessage();
  lessonPosition.value = { ...lessonPosition.value, ...changes };
});
