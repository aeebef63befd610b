// Corrects a wrong number of cities or trucks on the first line, when the reader offers that. Like a what-if, the fix is
// an edit of the input's text, so Undo takes it back.
import { computed } from "@preact/signals";
import { callWorker } from "../solver/client";
import { refusal } from "../solver/solution";
import { draft, isPartial, source } from "./current";
import { requestedEdit } from "./what-if";

/** The text of the button, or undefined if there is no fix. An input that is too large to edit has none. */
export const fixLabel = computed(() => (isPartial.value ? undefined : refusal.value?.fix));

export async function fixCount() {
  const sourceBefore = source.value;
  // The editor's text may have other line ends than the source, so the edit's offsets must be found in that text.
  const fix = await callWorker((worker) => worker.countFix(draft.value.text));
  // If the text has changed in the meantime, these offsets are no longer right.
  if (fix && source.value === sourceBefore) requestedEdit.value = { changes: [fix.edit], gesture: Symbol() };
}
