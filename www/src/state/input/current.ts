// The input on the page.
import { action, computed, signal } from "@preact/signals";
import { resetLesson } from "../../lesson/state";
import type { ViewState } from "../../storage/formats/view-state";
import type { InputSource } from "../../worker/sources";
import { dismissMessage } from "../message";
import { resetList } from "../picture/list";
import { prepareLayoutForInput } from "../picture/page-layout";
import { zoomToFit } from "../picture/road";
import { resetTrial } from "../picture/trial";
import { resetTruck } from "../picture/truck";
import { cancelSolving, solve } from "../solver/solving";

/** What the editor holds: if `partial`, only the start of the source. It stays the same object through edits. */
export type Draft = { text: string; partial: boolean; edited?: boolean };
export type Input = { source: InputSource; draft: Draft };

/** What the page holds before it has opened anything. */
export const NO_INPUT: InputSource = { text: "" };

export const source = signal<InputSource>(NO_INPUT);
export const draft = signal<Draft>({ text: "", partial: false });
export const isPartial = computed(() => draft.value.partial);
/** The fragment in the address bar, while it holds this input. */
export const linkFragment = signal(location.hash.slice(1) || undefined);

/** Begins a new input. This comes at the user's action, before any waiting, so that what they do next is not undone. */
export const resetForNewInput = action(({ truck, tank, lesson }: ViewState = {}) => {
  cancelSolving();
  resetList();
  resetTruck(truck);
  resetTrial(tank);
  resetLesson(lesson);
  zoomToFit();
});

/** Solves another source, and leaves the editor as it is. */
export const setSource = action((next: InputSource, itsLink?: string) => {
  // The worker gets its part first, and reads while the page is rearranged.
  const solving = solve(next);
  source.value = next;
  dismissMessage();
  linkFragment.value = itsLink;
  return solving;
});

export const showInput = action((input: Input, itsLink?: string) => {
  prepareLayoutForInput(input.draft.partial);
  draft.value = input.draft;
  return setSource(input.source, itsLink);
});

export function solveAgain() {
  resetForNewInput();
  setSource(source.value);
}
