// Opens inputs, and keeps the inputs that they replace, so that Undo and Redo can go through them. The editor has its own
// history of the edits within one input.
import { action, computed, type Signal, signal } from "@preact/signals";
import type { StoredView } from "../../storage/formats/view-state";
import { isLarge } from "../../storage/saved-inputs";
import type { InputSource } from "../../worker/sources";
import { current, OpenInput } from "../current/open-input";
import type { Solution } from "../current/solution";
import { dismissMessage } from "../message";
import { textOf } from "./read-source";
import { solve } from "./solving";

/** How many inputs Undo reaches. The last input that is not an example is kept in any case. */
const MAX_UNDO_INPUTS = 50;
/** Only this many inputs may be large, including the one that is shown, so that memory does not grow. */
const MAX_LARGE_INPUTS = 4;

const undoStack = signal<OpenInput[]>([]);
const redoStack = signal<OpenInput[]>([]);
export const hasPreviousInput = computed(() => undoStack.value.length > 0);
export const hasNextInput = computed(() => redoStack.value.length > 0);

/** An input that is empty is of no use to Undo, unless it has edits to undo. */
function isUnused({ draft: { value: draft } }: OpenInput) {
  return draft !== undefined && !draft.text && !draft.partial && !draft.edited;
}

function setUndoStack(inputs: OpenInput[], shown: OpenInput) {
  const oldLargeInputs = [...inputs, shown].filter(({ source }) => isLarge(source.value)).slice(0, -MAX_LARGE_INPUTS);
  const kept = inputs.filter((input) => !oldLargeInputs.includes(input) && !isUnused(input));
  const usersLastInput = kept.findLast(({ source }) => !source.value.isExample);
  undoStack.value = kept.filter((input, index) => index >= kept.length - MAX_UNDO_INPUTS || input === usersLastInput);
}

/** Makes an input the current one. The one that it replaces keeps its view, but gives up its solution to save memory. */
function show(input: OpenInput, before?: Solution) {
  const replaced = current.value;
  current.value = input;
  replaced.solution.value = undefined;
  replaced.isPainted.value = false;
  replaced.changeView({ isLessonOpen: false });
  dismissMessage();
  return solve(before);
}

type OpenOptions = {
  /** The fragment of the link that the input comes from, to keep in the address bar. */
  link?: string;
  /** Whether the user has typed the input over the previous one. If it is refused, the previous picture stays. */
  isTyped?: boolean;
};

/** Replaces the input and solves it. */
export const openInput = action((source: InputSource, view?: StoredView, { link, isTyped }: OpenOptions = {}) => {
  const input = new OpenInput(source, view);
  input.link.value = link;
  setUndoStack([...undoStack.value, current.value], input);
  redoStack.value = [];
  return show(input, isTyped ? current.value.solution.value : undefined);
});

/** Puts saved inputs at the bottom of the undo stack. The latest one is first in `sources`. */
export function addEarlierInputs(sources: InputSource[]) {
  setUndoStack([...sources.map((source) => new OpenInput(source)).reverse(), ...undoStack.value], current.value);
}

/** After Share and a reload, the link's input is the saved input too. This keeps Undo from having it twice. */
export async function dropCopyOfCurrentInput() {
  const latest = undoStack.value.at(-1);
  if (!latest) return;
  const [text, latestText] = await Promise.all([current.value, latest].map(({ source }) => textOf(source.value)));
  if (text === latestText) undoStack.value = undoStack.value.filter((input) => input !== latest);
}

/** Solves the editor's text after a change. */
export const applyEdit = action((text: string, { isUndoOrRedo = false } = {}) => {
  const input = current.value;
  Object.assign(input.draft.value ?? {}, { text, edited: true });
  input.source.value = { text };
  // "Back to the minimum" was about the old text. A wrong answer that the new text states is tried again.
  if (input.view.value.tank === null) input.changeView({ tank: undefined });
  if (!isUndoOrRedo) redoStack.value = [];
  solveAgain();
});

export function solveAgain() {
  current.value.link.value = undefined;
  dismissMessage();
  solve();
}

/** Shows the top input of one stack, and puts the current input on the other stack. */
const openFromStack = action((from: Signal<OpenInput[]>, to: Signal<OpenInput[]>) => {
  const input = from.value.at(-1);
  if (!input) return;
  from.value = from.value.slice(0, -1);
  to.value = [...to.value, current.value];
  show(input);
});

export const openPreviousInput = () => openFromStack(undoStack, redoStack);
export const openNextInput = () => openFromStack(redoStack, undoStack);
