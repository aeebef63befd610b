// What the page opens with: a link, else the input inside it, else the saved input, else the sample.
import { signal } from "@preact/signals";
import { carried } from "../storage/page-html";
import { loadSaved } from "../storage/saved-inputs";
import { onScreen } from "../util/paint";
import { BLANK, source } from "./input/current";
import { SAMPLE } from "./input/examples";
import { open, putBehind } from "./input/history";
import { startSaving } from "./input/saving";
import { tell } from "./message";
import { openShared } from "./sharing/share";
import { ask } from "./solver/client";
import { STARTING_MS } from "./solver/solving";

/** Whether the page has been painted. What stands below the picture waits for that. */
export const isPainted = signal(false);

async function openFirstInput() {
  const saved = await loadSaved();
  const [input, ...earlier] = saved.filter((source) => source !== undefined);
  await putBehind(earlier);
  const userWasQuicker = source.value !== BLANK;
  if (userWasQuicker && input) await putBehind([input]);
  // Only now, or saving would overwrite what is still to be read.
  startSaving();
  if (userWasQuicker) return;

  const openSaved = () => open(input ?? { text: SAMPLE, offered: true });
  const prepare = (opens: boolean) => (opens ? input && putBehind([input]) : openSaved());
  if (location.hash.length > 1) return openShared(prepare);
  if (carried !== undefined) return openShared(prepare, carried);
  await openSaved();
  const instead = input ? "the one before it" : "the sample";
  if (saved.length > 0 && !saved[0])
    tell(`The last input could not be kept through the reload, so this is ${instead}.`);
}

/** Ends when there is a first picture to show, so that the page is drawn once and not twice, or when that is slow. */
export async function start() {
  const opening = openFirstInput();
  opening.then(onScreen).then(() => ask((worker) => worker.warmUp()));
  await Promise.race([opening, new Promise((slow) => setTimeout(slow, STARTING_MS))]);
  onScreen().then(() => (isPainted.value = true));
}
