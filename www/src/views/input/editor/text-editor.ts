// The input's editor, which wraps CodeMirror. It keeps no history: it shows the state's draft, and passes the user's
// changes on to the state's actions.
import * as commands from "@codemirror/commands";
import { type ChangeSet, EditorState, Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder, type ViewUpdate } from "@codemirror/view";
import type { ErrorLocation } from "../../../../pkg/trucks.js";
import { type Draft, LINE_END, MAX_EDITABLE_LENGTH } from "../../../state/current/draft";
import { current, draft, isPartial } from "../../../state/current/shown-input";
import { editText, openInput } from "../../../state/input/history";
import { type ErrorRange, errorMarks, findError, markError } from "./error-marks";

/** The browser handles all other keys. CodeMirror's standard keymap is made for program code, and needs a parser. */
const KEYS = [
  { key: "Enter", run: commands.insertNewline, shift: commands.insertNewline },
  { key: "Mod-a", run: commands.selectAll },
  { key: "Mod-Home", mac: "Cmd-ArrowUp", run: commands.cursorDocStart, shift: commands.selectDocStart },
  { key: "Mod-End", mac: "Cmd-ArrowDown", run: commands.cursorDocEnd, shift: commands.selectDocEnd },
];

/** Turns Unicode's other line ends into line feeds, however they get into the text. */
const normaliseLineEnds = EditorState.transactionFilter.of((transaction) => {
  const lineEnds = transaction.docChanged ? [...transaction.newDoc.toString().matchAll(LINE_END)] : [];
  const changes = lineEnds.map(({ index }) => ({ from: index, to: index + 1, insert: "\n" }));
  return changes.length > 0 ? [transaction, { changes, sequential: true }] : transaction;
});

/** Describes a change by its last range. `tail` is the number of characters after that range. */
function describe(changes: ChangeSet) {
  let described = { tail: 0, replacesAll: false, kind: "insert" };
  changes.iterChangedRanges((from, to, newFrom, newTo) => {
    const tail = changes.length - to;
    described = { tail, replacesAll: from === 0 && tail === 0, kind: newFrom === newTo ? "delete" : "insert" };
  });
  return described;
}

/** Returns one change that leaves the start and the end of the text alone as far as it can, so that nothing scrolls. */
function difference(before: string, after: string) {
  const shorterLength = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorterLength && before[from] === after[from]) from++;
  let tail = 0;
  while (from + tail < shorterLength && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

export class TextEditor {
  readonly view: EditorView;
  private shownDraft?: Draft;
  private shownInput?: object;
  /** The kind of change that would continue the current burst of typing, which is one step of Undo. */
  private burst?: string;

  constructor(parent: Element) {
    const extensions = [
      EditorState.transactionFilter.of((transaction) => (this.allows(transaction) ? transaction : [])),
      EditorView.updateListener.of((update) => this.handleUpdate(update)),
      normaliseLineEnds,
      lineNumbers(),
      keymap.of(KEYS),
      errorMarks,
      placeholder("Paste or type an input"),
      EditorView.contentAttributes.of({ "aria-label": "Input", tabindex: "0" }),
    ];
    this.view = new EditorView({ parent, extensions });
    this.showDraft(draft.peek());
  }

  /** The start of a large input can only be replaced. A text that stays while the next input is read cannot be changed. */
  private allows({ docChanged, changes }: Transaction) {
    if (!docChanged) return true;
    const shown = this.shownDraft;
    return shown !== undefined && shown === draft.peek() && (!shown.partial || describe(changes).replacesAll);
  }

  private handleUpdate({ docChanged, selectionSet, focusChanged, changes, transactions, state }: ViewUpdate) {
    if (!docChanged && (selectionSet || focusChanged)) this.burst = undefined;
    const [transaction] = transactions;
    if (!docChanged || transaction.annotation(Transaction.remote)) return;
    const text = state.doc.toString();
    const { tail, replacesAll, kind } = describe(changes);
    // Typing the first character, or deleting the last one, is an ordinary edit.
    const isNewInput = replacesAll && (changes.length > 1 || text.length > 1 || isPartial.peek());
    const isPasteOrCut = ["input.paste", "delete.cut", "move"].some((event) => transaction.isUserEvent(event));
    // Enter is the only key whose event is plain "input". It begins a new step, so Undo takes back one line at a time.
    const isEnter = transaction.annotation(Transaction.userEvent) === "input";
    if (isNewInput || text.length > MAX_EDITABLE_LENGTH) openInput({ text }, {}, { isTyped: true });
    else editText(text, tail, { continuesTyping: kind === this.burst && !isPasteOrCut && !isEnter });
    // A whole text that comes in one piece is a step of its own.
    this.burst = isPasteOrCut || (isNewInput && text.length > 1) ? undefined : kind;
  }

  /** An input that is still being read has no draft, and the previous text then stays. */
  showDraft(next?: Draft) {
    if (!next || next === this.shownDraft) return;
    const isNewInput = this.shownInput !== current.peek();
    this.shownDraft = next;
    this.shownInput = current.peek();
    this.burst = undefined;
    const shownText = this.view.state.doc.toString();
    if (shownText === next.text) return;
    const changes = difference(shownText, next.text);
    const selection = isNewInput ? { anchor: 0 } : undefined;
    this.view.dispatch({ changes, selection, filter: false, annotations: Transaction.remote.of(true) });
    // Scrolling now would make the browser lay the page out twice: before and after this input is drawn.
    if (isNewInput) requestAnimationFrame(() => this.view.scrollDOM.scrollTo(0, 0));
  }

  /** Puts the cursor before the last `tail` characters. */
  moveCursor(tail: number) {
    const anchor = Math.max(0, this.view.state.doc.length - tail);
    this.view.dispatch({ selection: { anchor }, scrollIntoView: this.view.hasFocus });
  }

  findError(location: ErrorLocation) {
    return findError(this.view.state, location, isPartial.value);
  }

  /** Without a location, this removes the mark. */
  markError(location?: ErrorLocation) {
    markError(this.view, location && this.findError(location));
  }

  select({ from, to }: ErrorRange) {
    const scroll = EditorView.scrollIntoView(from, { y: "center" });
    this.view.dispatch({ selection: { anchor: from, head: to }, effects: scroll });
    this.view.focus();
  }
}
