// What the page opens with: a link, else the input inside it, else the saved input, else the sample.
import { signal } from "@preact/signals";
import { embeddedInput } from "../storage/page-html";
import { loadSavedInputs } from "../storage/saved-inputs";
import { paintReachedScreen } from "../util/paint";
import { NO_INPUT, source } from "./input/current";
import { SAMPLE } from "./input/examples";
import { openInput, pushUndo } from "./input/history";
import { startSaving } from "./input/saving";
import { showMessage } from "./message";
import { openShared } from "./sharing/share";
import { callWorker } from "./solver/client";
import { STARTING_MS } from "./solver/solving";

/** Whether the page has been painted. What stands below the picture waits for that. */
export const isPainted = signal(false);

async function openFirstInput() {
  const saved = await loadSavedInputs();
  const [input, ...earlier] = saved.filter((source) => source !== undefined);
  await pushUndo(earlier);
  const userWasQuicker = source.value !== NO_INPUT;
  if (userWasQuicker && input) await pushUndo([input]);
  // Only now, or saving would overwrite what is still to be read.
  startSaving();
  if (userWasQuicker) return;

  const openSaved = () => openInput(input ?? { text: SAMPLE, isExample: true });
  const prepare = (opens: boolean) => (opens ? input && pushUndo([input]) : openSaved());
  if (location.hash.length > 1) return openShared(prepare);
  if (embeddedInput !== undefined) return openShared(prepare, embeddedInput);
  await openSaved();
  const instead = input ? "the one before it" : "the sample";
  if (saved.length > 0 && !saved[0])
    showMessage(`The last input could not be kept through the reload, so this is ${instead}.`);
}

/** Ends when there is a first picture to show, so that the page is drawn once and not twice, or when that is slow. */
export async function start() {
  const opening = openFirstInput();
  opening.then(paintReachedScreen).then(() => callWorker((worker) => worker.warmUp()));
  await Promise.race([opening, new Promise((slow) => setTimeout(slow, STARTING_MS))]);
  paintReachedScreen().then(() => (isPainted.value = true));
}
