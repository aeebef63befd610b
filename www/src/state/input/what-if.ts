// "What if": the user drags a city, or changes a truck's refuels or consumption. Each such change becomes an edit of the
// input's text, so it is solved and undone like any other edit.
import { signal } from "@preact/signals";
import type { Edit, FieldKind } from "../../../pkg/trucks.js";
import { TaskQueue } from "../../util/task-queue";
import { selectedTruck } from "../picture/truck";
import { callWorker } from "../solver/client";
import { draft, source } from "./current";

/** A new `value` for one `field` of the city or truck with the number `of`. If `relative`, the value is added. */
type Change = { field: FieldKind; of: number; value: number; relative?: boolean };

/** Identifies one drag, or the typing of one number. All of its changes are undone together. */
export type Gesture = symbol;

/** The latest request to the editor: to apply these `changes` or, without any, to take the whole gesture back. */
export const requestedEdit = signal<{ changes?: Edit[]; gesture: Gesture }>();

const queue = new TaskQueue();
let latest: { change: Change; gesture: Gesture } | undefined;

export const isWhatIfPending = () => queue.isBusy;

async function requestEdit({ field, of, value, relative = false }: Change, gesture: Gesture) {
  const sourceBefore = source.value;
  const changes = await callWorker((worker) => worker.edit(draft.value.text, field, of, value, relative));
  // If the text has changed in the meantime, these positions in it are no longer right.
  if (changes?.length && source.value === sourceBefore) requestedEdit.value = { changes, gesture };
}

export function whatIf(change: Change, gesture: Gesture = Symbol()) {
  // The changed truck stays open, even if another truck now decides the tank.
  if (change.field !== "position") selectedTruck.value = change.of;
  const draftAtChange = draft.value;
  latest = { change, gesture };
  return queue.add(async () => {
    // Of the waiting positions of one drag, only the latest matters.
    const isReplaced = latest?.gesture === gesture && latest.change !== change && !latest.change.relative;
    const isForThisInput = draft.value === draftAtChange;
    if (isForThisInput && !isReplaced) await requestEdit(change, gesture);
  });
}

/** Puts the text back as it was before a gesture. */
export const cancelWhatIf = (gesture: Gesture) =>
  queue.add(() => {
    requestedEdit.value = { gesture };
  });
