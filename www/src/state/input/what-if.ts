// Works out the edits that the page makes in the input's text: a what-if, such as a dragged city, and the fix for a wrong
// count on the first line. The editor applies them, so they are solved and undone like any other edit.
import { computed } from "@preact/signals";
import type { FieldKind } from "../../../pkg/trucks.js";
import { changeView, draft, isPartial } from "../current/open-input";
import { refusal } from "../current/solution";
import { rust } from "../solver/rust";

/** A new `value` for one `field` of the city or truck with the number `of`. If `relative`, the value is added. */
export type Change = { field: FieldKind; of: number; value: number; relative?: boolean };

/** The editor's text may have other line ends than the source, so the edits' offsets must be found in that text. */
const editableText = () => (isPartial.value ? "" : (draft.value?.text ?? ""));

export function editsForWhatIf({ field, of, value, relative = false }: Change) {
  // The changed truck stays open, even if another truck now decides the tank.
  if (field !== "position") changeView({ truck: of });
  return rust.value?.edit(editableText(), field, of, value, relative) ?? [];
}

/** The text of the button, or undefined if there is no fix. An input that is too large to edit has none. */
export const fixLabel = computed(() => (isPartial.value ? undefined : refusal.value?.fix));

export function editsForCountFix() {
  const fix = rust.value?.countFix(editableText());
  return fix ? [fix.edit] : [];
}
