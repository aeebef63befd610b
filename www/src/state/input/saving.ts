// Saves the current input in the browser's storage whenever it changes, together with the user's earlier inputs.
import { signal, untracked } from "@preact/signals";
import { saveInputs, saveLargeInputs } from "../../storage/saved-inputs";
import { nextPaint } from "../../util/paint";
import type { InputSource } from "../../worker/sources";
import { isInputPending } from "../solver/solution";
import { linkFragment, NO_INPUT, source } from "./current";

const MAX_EARLIER_INPUTS = 8;

/** Whether the browser refused to store the input. */
export const isUnsaved = signal(false);
const isSavingAllowed = signal(false);

/** The user's earlier inputs. The latest one is first. */
let earlierInputs: InputSource[] = [];

const isSameInput = (one: InputSource, other: InputSource) =>
  one === other || ("text" in one && "text" in other && one.text === other.text);

/** The earlier inputs with `latest` in front, and without any other copy of it. */
const historyWith = (latest: InputSource) => [latest, ...earlierInputs.filter((other) => !isSameInput(latest, other))];

function reportUnsaved() {
  isUnsaved.value = true;
}

/** Nothing is saved until this is called, which happens when the saved inputs have been read. */
export function allowSaving() {
  isSavingAllowed.value = true;
}

/** Notes an input that is being replaced, so that it is saved among the earlier ones. Examples and blank texts are not. */
export function addToSavedHistory(replaced: InputSource) {
  const isBlank = "text" in replaced && !/\S/.test(replaced.text);
  if (!replaced.isExample && !isBlank) earlierInputs = historyWith(replaced).slice(0, MAX_EARLIER_INPUTS);
}

function save(current: InputSource) {
  // A link's input is in the address bar, and an exported page's input is in the file. Saving one of those would push
  // aside the user's own input.
  if (current === NO_INPUT || linkFragment.value || current.isEmbedded) return;
  isUnsaved.value = false;
  try {
    earlierInputs = saveInputs(historyWith(current)).slice(1);
  } catch {
    reportUnsaved();
  }
}

/** An effect: it saves the input whenever that changes. Of a large input it saves only a reference. */
export function saveCurrentInput() {
  const current = source.value;
  if (isSavingAllowed.value) untracked(() => save(current));
}

/** An effect: it writes the content of large inputs. That is slow, so it waits until the answer is on the screen. */
export function saveLargeInputsAfterPaint() {
  if (isSavingAllowed.value && source.value !== NO_INPUT && !isInputPending.value)
    nextPaint().then(saveLargeInputs).catch(reportUnsaved);
}
