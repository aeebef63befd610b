// The text editor: line numbers, the blamed line, and undo within one text.
/** @import { Extension, Range } from "@codemirror/state" */
/** @import { ViewUpdate } from "@codemirror/view" */
import { history, standardKeymap } from "@codemirror/commands";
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
      keymap.of(standardKeymap),
      blamed,
      placeholder("Paste or type an input"),
      EditorView.contentAttributes.of({ "aria-label": "Input", tabindex: "0" }),
    ],
  });
}

export function mountEditor() {
  watch(["refusal"], () => {
    const { doc } = editor.state;
    const number = state.refusal?.line;
    const line = number && number <= doc.lines ? doc.line(number) : undefined;
    const marks = line ? [Decoration.line({ class: "blamed-line" }).range(line.from)] : [];
    editor.dispatch({ effects: blame.of(marks) });
  });
}
