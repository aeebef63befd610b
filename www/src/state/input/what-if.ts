// The edits that the page makes in the input's text: a what-if, such as a dragged city, and the fix for a refused input.
import { action, computed } from "@preact/signals";
import type { Edit, FieldKind } from "../../../pkg/trucks.js";
import { changeView, draft, isPartial } from "../current/shown-input";
import { refusal } from "../current/solution";
import { rust } from "../solver/rust";
import { editText, previewText } from "./history";

/** A new `value` for one `field` of the city or truck with the number `of`. If `relative`, the value is added. */
type Change = { field: FieldKind; of: number; value: number; relative?: boolean };

/** The editor's text may have other line ends than the source, so the edits' offsets must be found in that text. */
const editableText = () => (isPartial.value ? "" : (draft.value?.text ?? ""));

/** Passes the changed text to `show`, with the number of characters after the last of the `edits`. */
function applyEdits(edits: Edit[] = [], show: (text: string, tail: number) => void) {
  const lastFirst = [...edits].sort((a, b) => b.from - a.from);
  const text = lastFirst.reduce(
    (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to),
    editableText(),
  );
  if (edits.length > 0) show(text, editableText().length - lastFirst[0].to);
}

/** Changes one number as part of a gesture, which `finishGesture` or `cancelGesture` must end. */
export const whatIf = action(({ field, of, value, relative = false }: Change) => {
  // The changed truck stays open, even if another truck now decides the tank.
  if (field !== "position") changeView({ truck: of });
  applyEdits(rust.value?.edit(editableText(), field, of, value, relative), previewText);
});

/** The text of the button, or undefined if there is no fix. An input that is too large to edit has none. */
export const fixLabel = computed(() => (isPartial.value ? undefined : refusal.value?.fix));

export function applyFix() {
  const fix = rust.value?.fix(editableText());
  applyEdits(fix && [fix.edit], editText);
}
