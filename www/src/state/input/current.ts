// The input that the page shows now, and the actions that replace it.
import { action, computed, signal } from "@preact/signals";
import type { ViewState } from "../../storage/formats/view-state";
import type { InputSource } from "../../worker/sources";
import { resetLesson } from "../lesson-position";
import { dismissMessage } from "../message";
import { resetList } from "../picture/list";
import { areLanesPending } from "../picture/page-layout";
import { setCityDragging, zoomToFit } from "../picture/road";
import { resetTrial } from "../picture/trial";
import { resetTruck } from "../picture/truck";
import { cancelSolving, solve } from "../solver/solving";

/**
 * The text in the editor. If the input is too large to edit, the draft is `partial` and holds only its first lines. Edits
 * change the same object, so a new object always means another input.
 */
export type Draft = { text: string; partial: boolean; edited?: boolean };
export type Input = { source: InputSource; draft: Draft };

/** The source before the page has opened any input. */
export const NO_INPUT: InputSource = { text: "" };

export const source = signal<InputSource>(NO_INPUT);
export const draft = signal<Draft>({ text: "", partial: false });
export const isPartial = computed(() => draft.value.partial);
/** The part of the address after the "#", for as long as that is a link to the current input. */
export const linkFragment = signal(location.hash.slice(1) || undefined);

/**
 * Resets the view for a new input, or sets it to what a link says. Call it as soon as the user acts, and not when the
 * input is solved. Otherwise the reset would undo whatever the user does while waiting.
 */
export const resetForNewInput = action(({ truck, tank, lesson }: ViewState = {}) => {
  cancelSolving();
  resetList();
  resetTruck(truck);
  resetTrial(tank);
  resetLesson(lesson, truck);
  setCityDragging(false);
  zoomToFit();
});

/** Solves another source, and leaves the editor as it is. */
export const setSource = action(
  (next: InputSource, { fragment, isEdit }: { fragment?: string; isEdit?: boolean } = {}) => {
    // This comes first, so that the worker reads the input while the page is being updated.
    const solving = solve(next, { isEdit });
    source.value = next;
    dismissMessage();
    linkFragment.value = fragment;
    return solving;
  },
);

/** Puts an input in the editor and solves it. */
export const showInput = action((input: Input, fragment?: string) => {
  areLanesPending.value = input.draft.partial;
  draft.value = input.draft;
  return setSource(input.source, { fragment });
});

export function solveAgain() {
  resetForNewInput();
  setSource(source.value);
}
