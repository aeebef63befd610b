// The actions that change the Undo history: opening an input, editing it, a gesture's preview, Undo and Redo.
import { action, computed } from "@preact/signals";
import { isBlank, withinLimits } from "../../storage/entry-limits";
import type { StoredView } from "../../storage/formats/view-state";
import type { InputSource } from "../../worker/sources";
import { OpenInput } from "../current/open-input";
import { current, type Entry, preview, source, undoHistory } from "../current/shown-input";
import { dismissMessage } from "../message";
import { solve } from "./solving";

export const canUndo = computed(() => undoHistory.value.position > 0 || preview.value !== undefined);
export const canRedo = computed(() => undoHistory.value.position < undoHistory.value.entries.length - 1);

export function solveAgain() {
  current.value.link.value = undefined;
  dismissMessage();
  solve();
}

/** Shows one of the `entries`. An input that is left keeps its view, but gives up its solution to save memory. */
export const showEntry = action((entries: Entry[], position: number) => {
  const [previousInput, previousSource] = [current.value, source.value];
  preview.value = undefined;
  undoHistory.value = { entries, position };
  if (current.value === previousInput) return source.value === previousSource ? undefined : solveAgain();
  previousInput.solution.value = undefined;
  previousInput.isPainted.value = false;
  previousInput.changeView({ isLessonOpen: false });
  dismissMessage();
  return solve();
});

/** Adds what the limits and the storage ask of an entry. */
export const withSource = (entry: Entry) => ({ ...entry, source: entry.edit ?? entry.input.source.value });

/** Adds an entry after the shown one, or in its place. All that Redo could reach is dropped. */
function addEntry(entry: Entry, replacesShown = false) {
  const { entries, position } = undoHistory.value;
  const all = [...entries.slice(0, replacesShown ? position : position + 1), entry].map(withSource);
  const kept = withinLimits(all, all.slice(-1), { maxTextLength: Infinity });
  return showEntry(kept, kept.length - 1);
}

type OpenOptions = {
  /** The fragment of the link that the input comes from, to keep in the address bar. */
  link?: string;
  /** Whether the user has typed the input over the previous one. If it is refused, the previous picture stays. */
  isTyped?: boolean;
};

/** Replaces the input and solves it. */
export const openInput = action((given: InputSource, view?: StoredView, { link, isTyped }: OpenOptions = {}) => {
  finishGesture();
  const input = new OpenInput(given, view);
  input.link.value = link;
  if (isTyped) input.solution.value = current.value.solution.value;
  // After Clear and a paste, Undo should go straight to the input before them.
  return addEntry({ input }, isBlank(source.value));
});

const editedTo = (text: string, tail: number) => ({ input: current.value, edit: { text, isEdited: true }, tail });

/** Makes a changed text a step of Undo. If it `continuesTyping`, it takes the place of the step before it. */
export const editText = action((text: string, tail: number, { continuesTyping = false } = {}) => {
  finishGesture();
  addEntry(editedTo(text, tail), continuesTyping);
});

/** Shows a changed text until the gesture is finished or cancelled. */
export const previewText = action((text: string, tail: number) => {
  preview.value = editedTo(text, tail);
  solveAgain();
});

export function cancelGesture() {
  if (preview.value) showEntry(undoHistory.value.entries, undoHistory.value.position);
}

/** Makes the preview one step of Undo, unless the gesture has ended where it began. */
export function finishGesture() {
  const { input, edit = input.draft.value } = undoHistory.value.entries[undoHistory.value.position];
  if (preview.value && preview.value.edit?.text !== edit?.text) addEntry(preview.value);
  else cancelGesture();
}

/** Goes one step back or forward. If that step is an edit, it returns the edit's `tail`. */
const step = action((direction: -1 | 1) => {
  finishGesture();
  const { entries, position } = undoHistory.value;
  if (!entries[position + direction]) return;
  showEntry(entries, position + direction);
  return entries[Math.max(position, position + direction)].tail;
});

export const undo = () => step(-1);
export const redo = () => step(1);
