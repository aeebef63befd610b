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
import { type ChangeSet, EditorState, type Extension, type Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { type Draft, LINE_END, MAX_EDITABLE_LENGTH } from "../../../state/current/draft";
import { draft } from "../../../state/current/open-input";
import { applyEdit, openInput } from "../../../state/input/history";
import { errorMarks } from "./error-marks";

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

const isUndoOrRedo = (transaction: Transaction) => transaction.isUserEvent("undo") || transaction.isUserEvent("redo");

const solveEdits = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
  if (docChanged) applyEdit(state.doc.toString(), { isUndoOrRedo: transactions.some(isUndoOrRedo) });
});

/**
 * A change that replaces all of the text, or makes it too long to edit, opens a new input instead. The start of a large
 * input allows no other change. Nor does a draft that the editor still shows while the next input is being read.
 */
const openOrEdit = (shown: Draft, afterOpening: () => void) =>
  EditorState.transactionFilter.of((transaction) => {
    const { docChanged, changes, newDoc } = transaction;
    if (!docChanged) return transaction;
    if (shown !== draft.peek()) return [];
    // Typing the first character, or deleting the last one, is an ordinary edit.
    const isReplaced = replacesAll(changes) && (changes.length > 1 || shown.partial) && !isUndoOrRedo(transaction);
    if (!isReplaced && newDoc.length <= MAX_EDITABLE_LENGTH) return shown.partial ? [] : transaction;
    // CodeMirror allows no new state during an update.
    queueMicrotask(() => {
      openInput({ text: newDoc.toString() }, {}, { isTyped: true });
      afterOpening();
    });
    return [];
  });

/** `afterOpening` runs when the user has typed over the text, and that has opened a new input. */
export function createEditorState(shown: Draft, extraExtension: Extension, afterOpening: () => void) {
  return EditorState.create({
    doc: shown.text,
    extensions: [
      extraExtension,
      openOrEdit(shown, afterOpening),
      solveEdits,
      normaliseLineEnds,
      lineNumbers(),
      history(),
      keymap.of(KEYS),
      errorMarks,
      placeholder("Paste or type an input"),
      EditorView.contentAttributes.of({ "aria-label": "Input", tabindex: "0" }),
    ],
  });
}
