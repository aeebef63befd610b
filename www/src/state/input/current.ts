// The input on the page.
import { action, computed, signal } from "@preact/signals";
import { resetLesson } from "../../lesson/state";
import type { Shown } from "../../storage/formats/view-state";
import type { Source } from "../../worker/sources";
import { dismiss } from "../message";
import { resetList } from "../picture/list";
import { expectInput } from "../picture/page-layout";
import { zoomToFit } from "../picture/road";
import { resetTrial } from "../picture/trial";
import { resetTruck } from "../picture/truck";
import { dropWork, solve } from "../solver/solving";

/** What the editor holds: if `partial`, only the start of the source. It stays the same object through edits. */
export type Draft = { text: string; partial: boolean; edited?: boolean };
export type Input = { source: Source; draft: Draft };

/** What the page holds before it has opened anything. */
export const BLANK: Source = { text: "" };

export const source = signal<Source>(BLANK);
export const draft = signal<Draft>({ text: "", partial: false });
export const isPartial = computed(() => draft.value.partial);
/** The fragment in the address bar, while it holds this input. */
export const link = signal(location.hash.slice(1) || undefined);

/** Begins a new input. This comes at the user's action, before any waiting, so that what they do next is not undone. */
export const startOver = action(({ truck, tank, lesson }: Shown = {}) => {
  dropWork();
  resetList();
  resetTruck(truck);
  resetTrial(tank);
  resetLesson(lesson);
  zoomToFit();
});

/** Solves another source, and leaves the editor as it is. */
export const setSource = action((next: Source, itsLink?: string) => {
  // The worker gets its part first, and reads while the page is rearranged.
  const solving = solve(next);
  source.value = next;
  dismiss();
  link.value = itsLink;
  return solving;
});

export const show = action((input: Input, itsLink?: string) => {
  expectInput(input.draft.partial);
  draft.value = input.draft;
  return setSource(input.source, itsLink);
});

export function solveAgain() {
  startOver();
  setSource(source.value);
}
