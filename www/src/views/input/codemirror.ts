// The text editor, with line numbers and the blamed line. Undo goes through its edits, then to the input before.

import {
  cursorDocEnd,
  cursorDocStart,
  history,
  insertNewline,
  redoDepth,
  redo as redoEdit,
  selectAll,
  selectDocEnd,
  selectDocStart,
  undoDepth,
  undo as undoEdit,
} from "@codemirror/commands";
import { EditorState, type Range, StateEffect, StateField, Transaction } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, placeholder, type ViewUpdate } from "@codemirror/view";
import { computed, effect, signal, untracked } from "@preact/signals";
import type { ErrorLocation } from "../../../pkg/trucks.js";
import { type Draft, draft, isPartial } from "../../state/input/current";
import {
  applyEdit,
  hasNextInput,
  hasPreviousInput,
  LINE_END,
  MAX_EDITABLE_LENGTH,
  openInput,
  openNextInput,
  openPreviousInput,
} from "../../state/input/history";
import { requestedEdit } from "../../state/input/what-if";
import { areLanesPending } from "../../state/picture/page-layout";
import { refusal, status } from "../../state/solver/solution";

const blame = StateEffect.define<Range<Decoration>[]>();

const blamed = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, changes }) {
    const effect = effects.find((effect) => effect.is(blame));
    return effect ? Decoration.set(effect.value, true) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** The browser handles the rest. CodeMirror's standard keys would bundle a whole parser framework. */
const KEYS = [
  { key: "Enter", run: insertNewline, shift: insertNewline },
  { key: "Mod-a", run: selectAll },
  { key: "Mod-Home", mac: "Cmd-ArrowUp", run: cursorDocStart, shift: selectDocStart },
  { key: "Mod-End", mac: "Cmd-ArrowDown", run: cursorDocEnd, shift: selectDocEnd },
];

export const view = new EditorView();
/** The editor's state as of its last change of text. */
const latest = signal(view.state);
/** The draft that it holds. */
let shown: Draft | undefined;
const isCurrent = () => shown === draft.peek();

/** Whether a change replaces all of the text, as typing over "select all" does. */
function replacesAll({ changes }: Pick<ViewUpdate, "changes">) {
  let all = false;
  changes.iterChangedRanges((from, to) => {
    all ||= from === 0 && to === changes.length;
  });
  return all;
}

const heldPlaces = new Set<{ from: number; to: number }>();

/** Returns a function that puts this text where the selection is now, whatever is typed before it is called. */
export function holdPlace(insert: string) {
  const { from, to } = view.state.selection.main;
  const place = { from, to };
  heldPlaces.add(place);
  return () => {
    if (!heldPlaces.delete(place)) return;
    const changes = view.state.changes({ ...place, insert });
    const selection = { anchor: changes.mapPos(view.state.selection.main.to, 1) };
    view.dispatch({ changes, selection, userEvent: "input.paste", scrollIntoView: true });
  };
}

/** However one of Unicode's own line ends gets in, it becomes a line feed. */
const lineFeeds = EditorState.transactionFilter.of((change) => {
  const ends = change.docChanged ? [...change.newDoc.toString().matchAll(LINE_END)] : [];
  const changes = ends.map(({ index }) => ({ from: index, to: index + 1, insert: "\n" }));
  return ends.length > 0 ? [change, { changes, sequential: true }] : change;
});

const editable = EditorView.updateListener.of((change) => {
  if (!change.docChanged) return;
  // What is typed meanwhile goes after a paste that waits, and an earlier paste before it.
  const side = change.transactions.some((step) => step.isUserEvent("input.paste")) ? 1 : -1;
  for (const place of heldPlaces) {
    Object.assign(place, { from: change.changes.mapPos(place.from, side), to: change.changes.mapPos(place.to, side) });
  }
  const text = change.state.doc.toString();
  const undone = change.transactions.some((step) => step.isUserEvent("undo") || step.isUserEvent("redo"));
  latest.value = change.state;
  if (text.length <= MAX_EDITABLE_LENGTH) return applyEdit(text, { replacesAll: replacesAll(change), undone });
  queueMicrotask(() => {
    view.setState(change.startState);
    openInput({ text });
  });
});

/** A text that another input has replaced takes no more edits. */
const current = EditorState.changeFilter.of(isCurrent);

/** The start of a large input cannot be edited, only replaced. */
const replaceable = EditorState.transactionFilter.of((change) => {
  if (!change.docChanged) return change;
  if (replacesAll(change)) queueMicrotask(() => openInput({ text: change.newDoc.toString() }));
  return [];
});

function editorState({ text, partial }: Draft) {
  return EditorState.create({
    doc: text,
    extensions: [
      partial ? replaceable : [current, editable, lineFeeds],
      lineNumbers(),
      history(),
      keymap.of(KEYS),
      blamed,
      placeholder("Paste or type an input"),
      EditorView.contentAttributes.of({ "aria-label": "Input", tabindex: "0" }),
    ],
  });
}

/** A place's stretch of the editor, if the editor holds it. Rust counts characters, and the editor UTF-16 units. */
export function rangeOf({ line, column, length }: ErrorLocation) {
  if (line > view.state.doc.lines) return;
  const { from, text } = view.state.doc.line(line);
  const characters = [...text];
  if (isPartial.value && column + length - 1 > characters.length) return;
  const offset = (count: number) => from + characters.slice(0, count).join("").length;
  return { start: from, from: offset(column - 1), to: offset(column - 1 + length) };
}

export function jumpTo({ from, to }: { from: number; to: number }) {
  view.dispatch({ selection: { anchor: from, head: to }, effects: EditorView.scrollIntoView(from, { y: "center" }) });
  view.focus();
}

/** Each draft comes back with its own edits to undo. */
const putAside = new WeakMap<Draft, EditorState>();

function showDraft(next: Draft) {
  if (isCurrent()) return;
  if (shown) putAside.set(shown, view.state);
  shown = next;
  heldPlaces.clear();
  view.setState(putAside.get(next) ?? editorState(next));
  // Scrolling now would lay the page out before it is rearranged for this input, and then again.
  requestAnimationFrame(() => view.scrollDOM.scrollTo(0, 0));
  latest.value = view.state;
}

effect(() => {
  const next = draft.value;
  if (!shown || !areLanesPending.value || status.value === "solving") untracked(() => showDraft(next));
});

requestedEdit.subscribe(
  (asked) => asked && view.dispatch({ changes: asked.changes, annotations: Transaction.time.of(asked.time) }),
);

refusal.subscribe((refused) => {
  if (refused) showDraft(draft.value);
  const range = refused?.place && rangeOf(refused.place);
  const marks = range ? [Decoration.line({ class: "blamed-line" }).range(range.start)] : [];
  if (range && range.to > range.from) marks.push(Decoration.mark({ class: "blamed" }).range(range.from, range.to));
  view.dispatch({ effects: blame.of(marks) });
});

export const undo = () => void ((isCurrent() && undoEdit(view)) || openPreviousInput());
export const redo = () => void ((isCurrent() && redoEdit(view)) || openNextInput());
export const canUndo = computed(() => hasPreviousInput.value || undoDepth(latest.value) > 0);
export const canRedo = computed(() => hasNextInput.value || redoDepth(latest.value) > 0);
