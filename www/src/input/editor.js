// The text editor: line numbers, the blamed line, and undo within one text.
/** @import { Extension, Range } from "@codemirror/state" */
/** @import { ViewUpdate } from "@codemirror/view" */
/** @import { Place } from "../../pkg/trucks.js" */
import {
  cursorDocEnd,
  cursorDocStart,
  history,
  insertNewline,
  selectAll,
  selectDocEnd,
  selectDocStart,
} from "@codemirror/commands";
import { EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { byId } from "../dom.js";
import { state, watch } from "../state/store.js";

/** @type {import("@codemirror/state").StateEffectType<Range<Decoration>[]>} */
const blame = StateEffect.define();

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

export const editor = new EditorView({ parent: byId("editor") });

/**
 * Whether a change replaces all of the text, as typing over "select all" does.
 * @param {Pick<ViewUpdate, "changes">} change
 */
export function replacesAll({ changes }) {
  let all = false;
  changes.iterChangedRanges((from, to) => {
    all ||= from === 0 && to === changes.length;
  });
  return all;
}

/**
 * @param {string} doc
 * @param {Extension} extension
 */
export function editorState(doc, extension) {
  return EditorState.create({
    doc,
    extensions: [
      extension,
      lineNumbers(),
      history(),
      keymap.of(KEYS),
      blamed,
      placeholder("Paste or type an input"),
      EditorView.contentAttributes.of({ "aria-label": "Input", tabindex: "0" }),
    ],
  });
}

/**
 * A place's stretch of the editor, if the editor holds it. Rust counts characters, and the editor UTF-16 units.
 * @param {Place} place
 */
export function rangeOf({ line, column, length }) {
  if (line > editor.state.doc.lines) return;
  const { from, text } = editor.state.doc.line(line);
  const characters = [...text];
  if (state.partial && column + length - 1 > characters.length) return;
  const offset = (/** @type {number} */ count) => from + characters.slice(0, count).join("").length;
  return { start: from, from: offset(column - 1), to: offset(column - 1 + length) };
}

/** @param {{ from: number, to: number }} range */
export function jumpTo({ from, to }) {
  editor.dispatch({ selection: { anchor: from, head: to }, effects: EditorView.scrollIntoView(from, { y: "center" }) });
  editor.focus();
}

export function mountEditor() {
  watch(["refusal"], () => {
    const range = state.refusal?.place && rangeOf(state.refusal.place);
    const marks = range ? [Decoration.line({ class: "blamed-line" }).range(range.start)] : [];
    if (range && range.to > range.from) marks.push(Decoration.mark({ class: "blamed" }).range(range.from, range.to));
    editor.dispatch({ effects: blame.of(marks) });
  });
}
