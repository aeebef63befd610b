// Opens inputs, and keeps the inputs that they replace, so that Undo and Redo can go through them. The editor has its own
// history of the edits within one input.
import { computed, type Signal, signal } from "@preact/signals";
import type { ViewState } from "../../storage/formats/view-state";
import type { InputSource } from "../../worker/sources";
import { draft, type Input, resetForNewInput, setSource, showInput, source } from "./current";
import { withDraft } from "./draft";
import { addToSavedHistory } from "./saving";

/** How many inputs Undo reaches. The last input that the user made themselves is kept in any case. */
const MAX_UNDO_INPUTS = 50;
/** Only this many of them may be large, so that memory does not grow. */
const MAX_LARGE_UNDO_INPUTS = 3;

const undoStack = signal<Input[]>([]);
const redoStack = signal<Input[]>([]);
export const hasPreviousInput = computed(() => undoStack.value.length > 0);
export const hasNextInput = computed(() => redoStack.value.length > 0);

const currentInput = (): Input => ({ source: source.value, draft: draft.value });
/** A generated input takes no memory here, because only its recipe is kept. */
const isLarge = ({ draft, source }: Input) => draft.partial && !("recipe" in source);

function addToUndoStack(latest: Input) {
  if (!latest.draft.text && !latest.draft.edited) return;
  addToSavedHistory(latest.source);
  const all = [...undoStack.value, latest];
  const oldLargeInputs = all.filter(isLarge).slice(0, -MAX_LARGE_UNDO_INPUTS);
  const kept = all.filter((input) => !oldLargeInputs.includes(input));
  const usersLastInput = kept.findLast(({ source }) => !source.isExample);
  undoStack.value = kept.filter((input, index) => index >= kept.length - MAX_UNDO_INPUTS || input === usersLastInput);
}

/** Replaces the input and solves it. A link also gives the `view` to show, and its own `fragment`. */
export async function openInput(source: InputSource, view?: ViewState, fragment?: string) {
  resetForNewInput(view);
  const input = await withDraft(source);
  if (!input) return;
  addToUndoStack(currentInput());
  redoStack.value = [];
  return showInput(input, fragment);
}

/** Adds inputs to the undo stack without showing them. The latest one is first in `sources`. */
export async function pushUndo(sources: InputSource[]) {
  const inputs = await Promise.all(sources.map(withDraft));
  for (let index = sources.length - 1; index >= 0; index--) {
    // If the user opened another input meanwhile, this one has no draft. It must not be lost because of that.
    addToUndoStack(inputs[index] ?? { source: sources[index], draft: { text: "…", partial: true } });
  }
}

/** Solves the editor's text after a change. A change that replaces all of the text counts as a new input. */
export function applyEdit(
  text: string,
  { replacesAll, isUndoOrRedo }: { replacesAll: boolean; isUndoOrRedo: boolean },
) {
  Object.assign(draft.value, { text, edited: true });
  if (!isUndoOrRedo) redoStack.value = [];
  if (replacesAll) {
    addToSavedHistory(source.value);
    resetForNewInput();
  }
  setSource({ text }, { isEdit: true });
}

/** Shows the top input of one stack, and puts the current input on the other stack. */
function openFromStack(from: Signal<Input[]>, to: Signal<Input[]>) {
  const input = from.value.at(-1);
  if (!input) return;
  from.value = from.value.slice(0, -1);
  to.value = [...to.value, currentInput()];
  addToSavedHistory(source.value);
  resetForNewInput();
  showInput(input);
}

export const openPreviousInput = () => openFromStack(undoStack, redoStack);
export const openNextInput = () => openFromStack(redoStack, undoStack);
