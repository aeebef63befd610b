// Makes CodeMirror's state for a draft, with the extensions that pass the user's edits on to the page's actions.
import {
  cursorDocEnd,
  cursorDocStart,
  history,
  insertNewline,
  selectAll,
  selectDocEnd,
  selectDocStart,
} from "@codemirror/commands";
import { type ChangeSet, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { type Draft, draft } from "../../../state/input/current";
import { LINE_END, MAX_EDITABLE_LENGTH } from "../../../state/input/draft";
import { applyEdit, openInput } from "../../../state/input/history";
import { errorMarks } from "./error-marks";
import { trackPendingPastes } from "./pending-pastes";

/** The browser handles all other keys. CodeMirror's standard keymap is made for program code, and needs a parser. */
const KEYS = [
  { key: "Enter", run: insertNewline, shift: insertNewline },
  { key: "Mod-a", run: selectAll },
  { key: "Mod-Home", mac: "Cmd-ArrowUp", run: cursorDocStart, shift: selectDocStart },
  { key: "Mod-End", mac: "Cmd-ArrowDown", run: cursorDocEnd, shift: selectDocEnd },
];

/** Whether a change replaces all of the text, as typing after "select all" does. */
function replacesAll(changes: ChangeSet) {
  let isAll = false;
  changes.iterChangedRanges((from, to) => {
    isAll ||= from === 0 && to === changes.length;
  });
  return isAll;
}

/** Turns Unicode's other line ends into line feeds, however they get into the text. */
const normaliseLineEnds = EditorState.transactionFilter.of((transaction) => {
  const lineEnds = transaction.docChanged ? [...transaction.newDoc.toString().matchAll(LINE_END)] : [];
  const changes = lineEnds.map(({ index }) => ({ from: index, to: index + 1, insert: "\n" }));
  return changes.length > 0 ? [transaction, { changes, sequential: true }] : transaction;
});

const solveEdits = EditorView.updateListener.of(({ docChanged, changes, transactions, state, startState, view }) => {
  if (!docChanged) return;
  const text = state.doc.toString();
  const isUndoOrRedo = transactions.some((each) => each.isUserEvent("undo") || each.isUserEvent("redo"));
  if (text.length <= MAX_EDITABLE_LENGTH) return applyEdit(text, { replacesAll: replacesAll(changes), isUndoOrRedo });
  // The text has become too long to edit, so it is opened as a new input. CodeMirror allows no new state during an update.
  queueMicrotask(() => {
    view.setState(startState);
    openInput({ text });
  });
});

/** The start of a large input cannot be edited. It can only be replaced as a whole, which opens a new input. */
const onlyAllowReplacing = EditorState.transactionFilter.of((transaction) => {
  if (!transaction.docChanged) return transaction;
  if (replacesAll(transaction.changes)) queueMicrotask(() => openInput({ text: transaction.newDoc.toString() }));
  return [];
});

export function createEditorState(shown: Draft, extraExtension: Extension) {
  // The editor may still show a draft for a moment after another input has replaced it.
  const refuseEditsOnceReplaced = EditorState.changeFilter.of(() => shown === draft.peek());
  const editing = [refuseEditsOnceReplaced, trackPendingPastes, solveEdits, normaliseLineEnds];
  return EditorState.create({
    doc: shown.text,
    extensions: [
      extraExtension,
      shown.partial ? onlyAllowReplacing : editing,
      lineNumbers(),
      history(),
      keymap.of(KEYS),
      errorMarks,
      placeholder("Paste or type an input"),
      EditorView.contentAttributes.of({ "aria-label": "Input", tabindex: "0" }),
    ],
  });
}
