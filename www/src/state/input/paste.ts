// What the user pastes or drops, where only the reader can tell what it is.
import { signal } from "@preact/signals";
import { readClipboard } from "../../util/clipboard";
import { showMessage } from "../message";
import { triedTank, tryTank } from "../picture/trial";
import { callWorker, unlessCancelled } from "../solver/client";
import { readFile } from "../solver/files";
import { summary } from "../solver/solution";
import { source } from "./current";
import { openInput } from "./history";

/** Pastes are decided in the order that they came. */
let lastPaste = Promise.resolve();

/** `decide` is given a way to open the text that keeps a tank which the user has tried meanwhile. */
function inTurn(text: string, decide: (openIt: () => Promise<void>) => Promise<void>) {
  const triedBefore = triedTank.value;
  const openIt = () => openInput({ text }, { tank: triedTank.value === triedBefore ? undefined : triedTank.value });
  lastPaste = lastPaste.then(() => decide(openIt));
}

/** A whole input is opened, and a piece goes to `insert`. */
export function pasteInEditor(text: string, insert: () => void) {
  // There is no answer if the user has typed on, and then it is an edit, which loses nothing.
  inTurn(text, async (openIt) => ((await callWorker((worker) => worker.isAnInput(text))) ? openIt() : insert()));
}

/** A lone number is no input, but may well be what the user's program printed. */
export function pasteOnPage(text: string) {
  // Asking the reader means waiting for it, which a text of several lines is spared.
  if (!summary.value || text.length > 1024 || text.trim().includes("\n")) return void openInput({ text });
  inTurn(text, async (openIt) => {
    const isNumber = await callWorker((worker) => worker.isLoneNumber(text));
    if (isNumber) tryTank(text.trim());
    // There is no answer if the user has brought something else meanwhile.
    else if (isNumber === false) await openIt();
  });
}

/** Whether the browser has kept its clipboard from the Paste button, since the input last changed. */
export const isPasteRefused = signal(false);

source.subscribe(() => {
  isPasteRefused.value = false;
});

export async function pasteFromClipboard() {
  const text = await readClipboard();
  isPasteRefused.value = text === undefined;
  if (text?.trim()) pasteOnPage(text);
  else if (text !== undefined) showMessage("The clipboard has no text. Copy an input first.");
}

/** Opens the first file that is more than a number. The others may hold its answer. */
export async function openFiles(files: File[]) {
  if (files.length === 1) return openInput({ file: files[0] });
  const starts = await unlessCancelled(Promise.all(files.map((file) => readFile(file, 1024))));
  const numbers = starts && (await callWorker((worker) => worker.loneNumbers(starts)));
  if (!numbers) return;
  const [file = files[0], ...unopened] = files.filter((_, at) => numbers[at] === undefined);
  const answers = numbers.flatMap((number, at) => (number === undefined ? [] : { name: files[at].name, number }));
  await openInput({ file, answers });
  if (unopened.length > 0) showMessage(`One input is shown at a time: this is ${file.name}.`);
}
