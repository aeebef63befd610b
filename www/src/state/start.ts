// Starts the page's state. No other module of the state starts anything when it is imported.
import { effect } from "@preact/signals";
import { embeddedInput } from "../storage/page-html";
import { loadSavedInputs } from "../storage/saved-inputs";
import { paintReachedScreen } from "../util/paint";
import { NO_INPUT, source } from "./input/current";
import { SAMPLE } from "./input/examples";
import { openInput, pushUndo } from "./input/history";
import { allowSaving, saveCurrentInput, saveLargeInputsAfterPaint } from "./input/saving";
import { showFailure, showMessage } from "./message";
import { handleAddressChange, openShared, updateAddressBar } from "./sharing/share";
import { callWorker, setCrashHandler } from "./solver/client";
import { fetchQueryResults, handleWorkerCrash, WORKER_START_MS } from "./solver/solving";

/** These are all of the state's subscriptions. An effect runs again whenever a signal that it has read changes. */
export function startSubscriptions() {
  effect(fetchQueryResults);
  effect(updateAddressBar);
  effect(saveCurrentInput);
  effect(saveLargeInputsAfterPaint);
  addEventListener("hashchange", handleAddressChange);
  // Any action that fails ends up here, so no action fails silently.
  addEventListener("unhandledrejection", ({ reason }) => showFailure(reason));
  setCrashHandler(handleWorkerCrash);
}

/** Opens the first of these that exists: a share link, the input inside an exported page, the saved input, the sample. */
async function chooseAndOpenInput() {
  const saved = await loadSavedInputs();
  const [latest, ...earlier] = saved.filter((input) => input !== undefined);
  const keepLatestForUndo = () => pushUndo(latest ? [latest] : []);
  await pushUndo(earlier);
  const hasUserOpenedInput = source.value !== NO_INPUT;
  if (hasUserOpenedInput) await keepLatestForUndo();
  // Saving any earlier would overwrite inputs that had not been read yet.
  allowSaving();
  if (hasUserOpenedInput) return;

  const openLatest = () => openInput(latest ?? { text: SAMPLE, isExample: true });
  const callbacks = { beforeOpening: keepLatestForUndo, beforeError: openLatest };
  if (location.hash.length > 1) return openShared(callbacks);
  if (embeddedInput !== undefined) return openShared({ ...callbacks, embeddedInput });
  await openLatest();
  const isLastInputLost = saved.length > 0 && !saved[0];
  if (isLastInputLost) {
    const replacement = latest ? "the one before it" : "the sample";
    showMessage(`The last input could not be kept through the reload, so this is ${replacement}.`);
  }
}

/**
 * Resolves when the first input is solved, so that the page does not first appear empty and then jump. If solving is
 * slow it resolves earlier, and the page shows the progress.
 */
export async function openFirstInput() {
  const opening = chooseAndOpenInput();
  opening.then(paintReachedScreen).then(() => callWorker((worker) => worker.warmUp()));
  await Promise.race([opening, new Promise((resolve) => setTimeout(resolve, WORKER_START_MS))]);
}
