// Decides what a pasted text or a set of opened files is: a whole input, an edit, or a number that a program printed.
// Only the reader in the worker can tell, so these actions ask it.
import { readClipboard } from "../../util/clipboard";
import { linkedSignal } from "../../util/linked-signal";
import { TaskQueue } from "../../util/task-queue";
import { showMessage } from "../message";
import { triedTank, tryTank } from "../picture/trial";
import { callWorker, unlessCancelled } from "../solver/client";
import { readFile } from "../solver/files";
import { summary } from "../solver/solution";
import { source } from "./current";
import { openInput } from "./history";

/** A text or a file that is longer than this is not a single number. */
const MAX_NUMBER_LENGTH = 1024;

const pastes = new TaskQueue();

/** Handles pastes in the order in which they came. `handle` gets a function that opens the text as a new input. */
function enqueuePaste(text: string, handle: (openText: () => Promise<void>) => Promise<void>) {
  const tankAtPaste = triedTank.value;
  // A tank that the user has typed since the paste is meant for the new input, so it is kept.
  const openText = () => openInput({ text }, { tank: triedTank.value === tankAtPaste ? undefined : triedTank.value });
  return pastes.add(() => handle(openText));
}

/** A whole input replaces the current one. For any other text, `insert` is called to put it in the editor. */
export function pasteInEditor(text: string, insert: () => void) {
  return enqueuePaste(text, async (openText) => {
    let isWholeInput: boolean | undefined;
    try {
      isWholeInput = await callWorker((worker) => worker.isAnInput(text));
    } finally {
      // The call may fail, and it is cancelled if the user types on. The paste is then inserted, so no text is lost.
      if (!isWholeInput) insert();
    }
    if (isWholeInput) await openText();
  });
}

/** A single number goes to "Try a tank", as it is probably what the user's program printed. Other text is a new input. */
export function pasteOnPage(text: string) {
  const mayBeNumber = text.length <= MAX_NUMBER_LENGTH && !text.trim().includes("\n");
  if (!summary.value || !mayBeNumber) {
    openInput({ text });
    return;
  }
  enqueuePaste(text, async (openText) => {
    const isNumber = await callWorker((worker) => worker.isLoneNumber(text));
    // The call was cancelled, because the user has opened something else in the meantime.
    if (isNumber === undefined) return;
    if (isNumber) tryTank(text.trim());
    else await openText();
  });
}

/** Whether the browser refused to let the Paste button read the clipboard. */
export const isPasteRefused = linkedSignal({ resetOn: () => source.value, initial: () => false });

export async function pasteFromClipboard() {
  const text = await readClipboard();
  isPasteRefused.value = text === undefined;
  if (text?.trim()) pasteOnPage(text);
  else if (text !== undefined) showMessage("The clipboard has no text. Copy an input first.");
}

/** Opens the first file that holds more than one number. A file with only one number is taken as an answer to it. */
export async function openFiles(files: File[]) {
  if (files.length === 1) return openInput({ file: files[0] });
  const starts = await unlessCancelled(Promise.all(files.map((file) => readFile(file, MAX_NUMBER_LENGTH))));
  const numbers = starts && (await callWorker((worker) => worker.loneNumbers(starts)));
  if (!numbers) return;
  const [file = files[0], ...otherInputs] = files.filter((_, index) => numbers[index] === undefined);
  const answers = numbers.flatMap((number, index) => (number === undefined ? [] : { name: files[index].name, number }));
  await openInput({ file, answers });
  if (otherInputs.length > 0) showMessage(`The page shows one input at a time. This one is ${file.name}.`);
}
