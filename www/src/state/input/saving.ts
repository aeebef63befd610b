// Saves the input as it changes, with the user's own earlier ones behind it.
import { effect, signal } from "@preact/signals";
import { saveInputs, saveLargeInputs } from "../../storage/saved-inputs";
import { nextPaint } from "../../util/paint";
import type { InputSource } from "../../worker/sources";
import { isInputPending } from "../solver/solution";
import { linkFragment, NO_INPUT, source } from "./current";

const MOST_EARLIER = 8;

/** Whether the browser refused to store the input. */
export const isUnsaved = signal(false);

/** The latest first. */
let earlier: InputSource[] = [];

const differ = (one: InputSource, other: InputSource) =>
  one !== other && !("text" in one && "text" in other && one.text === other.text);

const withLatest = (latest: InputSource) => [latest, ...earlier.filter((other) => differ(latest, other))];

function warn() {
  isUnsaved.value = true;
}

/** For an input that is being replaced. */
export function addToSavedHistory(replaced: InputSource) {
  if (replaced.isExample || ("text" in replaced && !/\S/.test(replaced.text))) return;
  earlier = withLatest(replaced).slice(0, MOST_EARLIER);
}

function saveNow(shown: InputSource) {
  // The address bar keeps a link's input, and an exported page its own. The user's own stays saved.
  if (shown === NO_INPUT || linkFragment.value || shown.isEmbedded) return;
  isUnsaved.value = false;
  try {
    earlier = saveInputs(withLatest(shown)).slice(1);
  } catch {
    warn();
  }
}

export function startSaving() {
  source.subscribe(saveNow);
  // Writing a large input waits until its answer is on the screen.
  effect(() => {
    if (source.value !== NO_INPUT && !isInputPending.value) nextPaint().then(saveLargeInputs).catch(warn);
  });
}
