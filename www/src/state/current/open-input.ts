// One object holds everything about an input that has been opened: what the user gave, how they look at it, and what
// the worker has said about it. Opening another input makes a new object, so nothing has to be reset.
import { computed, createModel, signal } from "@preact/signals";
import { DEFAULT_VIEW, type StoredView } from "../../storage/formats/view-state";
import type { InputSource } from "../../worker/sources";
import { type Draft, draftOfText } from "./draft";
import type { Solution } from "./solution";

/** How the user looks at an input. Most of it is what a link stores, which view-state.ts describes. */
export type View = Required<Omit<StoredView, "tank" | "panel" | "lesson">> &
  Pick<StoredView, "tank" | "panel" | "lesson"> & {
    /** The lesson keeps its position while it is closed. */
    isLessonOpen: boolean;
    /** The truck that was open on the page when the lesson was last opened, or 0 for the deciding truck. */
    truckAtLesson: number;
  };

export const viewFrom = (stored: StoredView): View => ({
  ...DEFAULT_VIEW,
  ...stored,
  isLessonOpen: stored.lesson !== undefined,
  truckAtLesson: stored.truck ?? 0,
});

export const OpenInput = createModel((given: InputSource, stored: StoredView = {}) => ({
  source: signal(given),
  /** It is undefined until the input has been read. A plain text needs no reading. */
  draft: signal<Draft | undefined>("text" in given ? draftOfText(given.text) : undefined),
  view: signal(viewFrom(stored)),
  /** The part of the address after the "#", for as long as that is a link to this source and this view. */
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

/** The current input before the page has opened any. */
export const NO_INPUT = new OpenInput({ text: "" });

/** The input that the page shows. */
export const current = signal(NO_INPUT);

export const source = computed(() => current.value.source.value);
export const draft = computed(() => current.value.draft.value);
/** Whether the input cannot be edited, because the editor has only its start or nothing yet. */
export const isPartial = computed(() => draft.value?.partial ?? true);

/** One field of the current view. What reads it is updated only when that field changes. */
export const viewField = <Key extends keyof View>(key: Key) => computed(() => current.value.view.value[key]);

export const changeView = (changes: Partial<View>) => current.peek().changeView(changes);
