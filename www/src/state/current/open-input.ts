// One object holds everything about an input that has been opened: what the user gave, how they look at it, and what
// the worker has said about it. Opening another input makes a new object, so nothing has to be reset.
import { createModel, signal } from "@preact/signals";
import type { Refusal } from "../../../pkg/trucks.js";
import { DEFAULT_VIEW, type StoredView } from "../../storage/formats/view-state";
import type { Query, Results } from "../../worker/query";
import type { InputSource } from "../../worker/sources";
import { type Draft, draftOfText } from "./draft";

/** How the user looks at an input. Most of it is what a link stores, which view-state.ts describes. */
export type View = Required<Omit<StoredView, "tank" | "panel" | "lesson">> &
  Pick<StoredView, "tank" | "panel" | "lesson"> & {
    /** The lesson keeps its position while it is closed. */
    isLessonOpen: boolean;
    /** The truck that was open on the page when the lesson was last opened, or 0 for the deciding truck. */
    truckAtLesson: number;
  };

export type Solution = Results & {
  /** "refused" means that the input has an error. "stopped" means that solving was cancelled or failed. */
  status: "empty" | "solving" | "solved" | "refused" | "stopped";
  /** The source that was solved. */
  source?: InputSource;
  /** The query that the results answer. */
  query?: Query;
  /** Why there is no answer. */
  refusal?: Pick<Refusal, "message"> & Partial<Refusal>;
  /** While the user is in the middle of an edit, these are the results for the last whole input before it. */
  lastWhole?: Results;
  bytes?: number;
  /** How many trucks are solved so far. It is set only when solving them all takes long enough to show a bar. */
  progress?: number;
  allSolved?: boolean;
};

export const viewFrom = (stored: StoredView): View => ({
  ...DEFAULT_VIEW,
  ...stored,
  isLessonOpen: stored.lesson !== undefined,
  truckAtLesson: stored.truck ?? 0,
});

export const OpenInput = createModel((given: InputSource, stored: StoredView = {}) => ({
  /** The input as it was given. Reading a file or a link sets it once more, and an edit never does. */
  source: signal(given),
  /** It is undefined until the input has been read. A plain text needs no reading. */
  draft: signal<Draft | undefined>("text" in given ? draftOfText(given.text) : undefined),
  view: signal(viewFrom(stored)),
  /** The part of the address after the "#", for as long as that is a link to the shown text and this view. */
  link: signal<string>(),
  /** What the worker has said. After an edit, this is about the earlier text until the worker answers again. */
  solution: signal<Solution>(),
  /** Whether the source is still being read or solved. */
  isPending: signal(true),
  /** Whether the answer and the lanes have been painted. */
  isPainted: signal(false),
  /** The source that was being solved when the worker last crashed. */
  crashedOn: signal<InputSource>(),

  changeView(changes: Partial<View>) {
    const view = { ...this.view.value, ...changes };
    if (JSON.stringify(view) === JSON.stringify(this.view.value)) return;
    this.view.value = view;
    this.link.value = undefined;
  },

  updateSolution(changes: Partial<Solution>) {
    if (this.solution.value) this.solution.value = { ...this.solution.value, ...changes };
  },
}));

export type OpenInput = InstanceType<typeof OpenInput>;
