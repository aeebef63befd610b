// A change made in the picture is an edit of the text, so that it is solved and undone like any other.
import { signal } from "@preact/signals";
import type { Edit, FieldKind } from "../../../pkg/trucks.js";
import { selectedTruck } from "../picture/truck";
import { callWorker } from "../solver/client";
import { draft, source } from "./current";

/** A new value for a number of a city or a truck or, if `relative`, what to add to it. */
type Change = { field: FieldKind; of: number; value: number; relative?: boolean };

/** What the editor is to change in the draft. */
export const requestedEdit = signal<{ changes: Edit[]; time: number }>();

const queue: { change: Change; time: number }[] = [];

export const isWhatIfPending = () => queue.length > 0;

/** Changes to one number at the same `time` are undone together, as a drag should be. */
export async function whatIf(change: Change, time = Date.now()) {
  // The card stays with a truck that is changed, even if another comes to decide.
  if (change.field !== "position") selectedTruck.value = change.of;
  // Of the waiting places of a drag, only the latest matters.
  if (queue.length > 1 && queue.at(-1)?.time === time && !change.relative) queue.pop();
  if (queue.push({ change, time }) > 1) return;
  for (; queue.length > 0; queue.shift()) {
    const [[next], before] = [queue, source.value];
    const { field, of, value, relative = false } = next.change;
    const changes = await callWorker((worker) => worker.edit(draft.value.text, field, of, value, relative));
    if (changes?.length && source.value === before) requestedEdit.value = { changes, time: next.time };
  }
}
