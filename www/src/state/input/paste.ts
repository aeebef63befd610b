// Decides what a pasted text or a set of opened files is: a whole input, an edit, or a number that a program printed.
import { mayHoldFragment } from "../../storage/formats/find-fragment";
import { readClipboard } from "../../util/clipboard";
import { linkedSignal } from "../../util/linked-signal";
import { MAX_EDITABLE_LENGTH } from "../current/draft";
import { source } from "../current/shown-input";
import { summary } from "../current/solution";
import { showMessage } from "../message";
import { tryTank } from "../picture/trial";
import { waitForRust } from "../solver/client";
import { readFile } from "../solver/files";
import { rust } from "../solver/rust";
import { openInput } from "./history";

/** A text or a file that is longer than this is not a single number. */
const MAX_NUMBER_LENGTH = 1024;

/** A whole input replaces the current one, whichever field it is pasted in. Any other text is for that field. */
export const isWholeInput = (text: string) =>
  text.length > MAX_EDITABLE_LENGTH || mayHoldFragment(text) || rust.value?.isAnInput(text) === true;

/** A single number goes to "Try a tank", as it is probably what the user's program printed. Other text is a new input. */
export function pasteOnPage(text: string) {
  const mayBeNumber = summary.value && text.length <= MAX_NUMBER_LENGTH && !text.trim().includes("\n");
  if (mayBeNumber && rust.value?.isLoneNumber(text)) tryTank(text.trim());
  else openInput({ text });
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
  const starts = await Promise.all(files.map((file) => readFile(file, MAX_NUMBER_LENGTH)));
  const functions = await waitForRust();
  const numbers = starts.map((start) => functions?.loneNumberIn(start));
  const [file = files[0], ...otherInputs] = files.filter((_, index) => numbers[index] === undefined);
  const answers = numbers.flatMap((number, index) => (number === undefined ? [] : { name: files[index].name, number }));
  await openInput({ file, answers });
  if (otherInputs.length > 0) showMessage(`The page shows one input at a time. This one is ${file.name}.`);
}
