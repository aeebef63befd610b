// The input in the editor, and the ones that it replaced. Undo goes through a text's edits, then to the input before.
/** @import { ViewUpdate } from "@codemirror/view" */
/** @import { Source, State } from "../state/store.js" */
import { redoDepth, redo as redoEdit, undoDepth, undo as undoEdit } from "@codemirror/commands";
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { ask } from "../solver/client.js";
import { dropWork, solve, solveNew } from "../state/solving.js";
import { state } from "../state/store.js";
import { editor, editorState, replacesAll } from "./editor.js";

/** Past this many characters the editor shows only the start. */
export const EDITABLE = 200_000;
const START = 12_000;
/** How many inputs undo reaches, besides the user's own last one. */
const REMEMBERED = 50;

/** @typedef {{ source: Source, partial: boolean, text: EditorState }} Document */

/** @type {Document[]} */
let past = [];
/** @type {Document[]} */
let future = [];

/** @returns {Document} */
const current = () => ({ source: state.source, partial: state.partial, text: editor.state });

const editable = EditorView.updateListener.of((change) => change.docChanged && edited(change));

/** The start of a large input cannot be edited, only replaced. */
const replaceable = EditorState.transactionFilter.of((change) => {
  if (!change.docChanged) return change;
  if (replacesAll(change)) queueMicrotask(() => open({ text: change.newDoc.toString() }));
  return [];
});

/** @param {ViewUpdate} change */
function edited(change) {
  const text = change.state.doc.toString();
  if (text.length > EDITABLE) {
    queueMicrotask(() => {
      editor.setState(change.startState);
      open({ text });
    });
    return;
  }
  const undone = change.transactions.some((step) => step.isUserEvent("undo") || step.isUserEvent("redo"));
  if (!undone) future = [];
  (replacesAll(change) ? solveNew : solve)({ text });
}

/**
 * @param {Document} document
 * @param {Partial<State>} [shown]
 */
function show({ source, partial, text }, shown) {
  editor.setState(text);
  editor.scrollDOM.scrollTo(0, 0);
  return solveNew(source, { partial, ...shown });
}

/**
 * Keeps an input for undo. Of the large ones only the latest stays, so that memory does not grow.
 * @param {Document} latest
 */
function remember(latest) {
  /** @param {Document} document */
  const heavy = ({ partial, source }) => partial && !("recipe" in source);
  if (latest.text.doc.length === 0 && undoDepth(latest.text) === 0) return;
  past = [...past.filter((document) => !(heavy(document) && heavy(latest))), latest];
  const own = past.findLast(({ source }) => !source.offered);
  past = past.filter((document, at) => at >= past.length - REMEMBERED || document === own);
}

/** @type {(source: Source, start: { text: string, whole: boolean }) => Document} */
function documentOf(source, { text, whole }) {
  if (!whole) return { source, partial: true, text: editorState(firstLines(text), replaceable) };
  // A small file is not needed again once it is read.
  const kept = "file" in source ? { text, offered: source.offered } : source;
  return { source: kept, partial: false, text: editorState(text, editable) };
}

/** @param {Source} source */
async function startOf(source) {
  if ("text" in source) return { text: source.text, whole: source.text.length <= EDITABLE };
  return ask((worker) => worker.preview(source, EDITABLE));
}

/**
 * Replaces the input and solves it. Undo brings the old one back.
 * @param {Source} source
 * @param {Partial<State>} [shown]
 */
export async function open(source, shown) {
  dropWork();
  const start = await startOf(source);
  if (!start) return;
  remember(current());
  future = [];
  return show(documentOf(source, start), shown);
}

/** Puts an input where undo finds it, without showing it. @param {Source} source */
export async function putBehind(source) {
  const start = await startOf(source);
  if (start) remember(documentOf(source, start));
}

/** @param {string} text */
function firstLines(text) {
  const start = text.slice(0, START);
  const end = start.lastIndexOf("\n");
  // A slice would keep the whole text alive.
  return structuredClone(end > START / 2 ? start.slice(0, end) : start);
}

/** @type {(from: Document[], to: Document[]) => void} */
function travel(from, to) {
  const document = from.pop();
  if (!document) return;
  to.push(current());
  show(document);
}

export const undo = () => void (undoEdit(editor) || travel(past, future));
export const redo = () => void (redoEdit(editor) || travel(future, past));
export const canUndo = () => past.length + undoDepth(editor.state) > 0;
export const canRedo = () => future.length + redoDepth(editor.state) > 0;
