// A CodeMirror extension that marks the line and the characters at which the reader found an error.
import { type EditorState, type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import type { ErrorLocation } from "../../../../pkg/trucks.js";

/** Offsets in the editor's text. */
export type ErrorRange = { lineStart: number; from: number; to: number };

const setMarks = StateEffect.define<Range<Decoration>[]>();

export const errorMarks = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, changes }) {
    const effect = effects.find((effect) => effect.is(setMarks));
    return effect ? Decoration.set(effect.value, true) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Finds an error in the editor's text. The result is undefined if the editor holds only the start of the input, and the error comes later. */
export function findError({ doc }: EditorState, location: ErrorLocation, isPartial: boolean): ErrorRange | undefined {
  const { line, column, length } = location;
  if (line > doc.lines) return;
  const { from: lineStart, text } = doc.line(line);
  // Rust counts characters, and the editor counts UTF-16 units.
  const characters = [...text];
  if (isPartial && column + length - 1 > characters.length) return;
  const offsetAfter = (count: number) => lineStart + characters.slice(0, count).join("").length;
  return { lineStart, from: offsetAfter(column - 1), to: offsetAfter(column - 1 + length) };
}

/** Without a range, this removes the marks. */
export function markError(view: EditorView, range?: ErrorRange) {
  const marks = range ? [Decoration.line({ class: "blamed-line" }).range(range.lineStart)] : [];
  if (range && range.to > range.from) marks.push(Decoration.mark({ class: "blamed" }).range(range.from, range.to));
  // The message under the editor may take some of its height, and must not hide the line that is being typed.
  view.dispatch({ effects: setMarks.of(marks), scrollIntoView: range !== undefined && view.hasFocus });
}
