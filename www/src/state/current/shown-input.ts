// Which input the page shows, and with which text: one entry of the Undo history, or the preview of a gesture.
import { computed, signal } from "@preact/signals";
import type { InputSource } from "../../worker/sources";
import { OpenInput, type View } from "./open-input";

/**
 * One step of Undo: an input as it was given, or after an `edit`. An entry never changes. `tail` is the number of
 * characters after the edit, which tells Undo where to put the cursor.
 */
export type Entry = Readonly<{ input: OpenInput; edit?: InputSource & { text: string }; tail?: number }>;

/** The current input before the page has opened any. */
export const NO_INPUT = new OpenInput({ text: "" });

/** The entries, oldest first, and the index of the one that is shown. */
export const undoHistory = signal({ entries: [{ input: NO_INPUT }] as Entry[], position: 0 });
/** The entry while a drag or a what-if field is in use. It is solved and drawn, but is not in the history, nor saved. */
export const preview = signal<Entry>();

const shownEntry = computed(() => preview.value ?? undoHistory.value.entries[undoHistory.value.position]);
export const current = computed(() => shownEntry.value.input);
const edit = computed(() => shownEntry.value.edit);
export const source = computed<InputSource>(() => edit.value ?? current.value.source.value);
export const draft = computed(() =>
  edit.value ? { text: edit.value.text, partial: false } : current.value.draft.value,
);
/** Whether the input cannot be edited, because the editor has only its start or nothing yet. */
export const isPartial = computed(() => draft.value?.partial ?? true);

/** One field of the current view. What reads it is updated only when that field changes. */
export const viewField = <Key extends keyof View>(key: Key) => computed(() => current.value.view.value[key]);

export const changeView = (changes: Partial<View>) => current.peek().changeView(changes);
