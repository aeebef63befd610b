// A change made in the picture is an edit of the text, so that it is solved and undone like any other.
/** @import { Change } from "../../pkg/trucks.js" */
import { Transaction } from "@codemirror/state";
import { ask } from "../solver/client.js";
import { editor } from "./editor.js";

/** @type {{ change: Change, time: number }[]} */
const queue = [];

/**
 * @param {Change} change
 * @param {number} time Changes to one number at the same time are undone together, as a drag should be.
 */
export async function whatIf(change, time = Date.now()) {
  // Of the waiting places of a drag, only the latest matters.
  if (queue.length > 1 && queue.at(-1)?.time === time && !change.relative) queue.pop();
  if (queue.push({ change, time }) > 1) return;
  for (; queue.length > 0; queue.shift()) {
    const [next] = queue;
    const { doc } = editor.state;
    const edit = await ask((worker) => worker.edit(doc.toString(), next.change));
    if (edit && doc === editor.state.doc)
      editor.dispatch({ changes: edit, annotations: Transaction.time.of(next.time) });
  }
}

export const whatIfPending = () => queue.length > 0;
