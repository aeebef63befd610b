// Starts the page's state. No other module of the state starts anything when it is imported.
import { effect } from "@preact/signals";
import { embeddedInput } from "../storage/page-html";
import { loadSavedInputs } from "../storage/saved-inputs";
import { paintReachedScreen } from "../util/paint";
import { NO_INPUT, source } from "./input/current";
import { SAMPLE } from "./input/examples";
import { openInput, pushUndo } from "./input/history";
import { allowSaving, saveCurrentInput, saveLargeInputsAfterPaint } from "./input/saving";
import { followHistoryMove, lessonInHistory, updateLessonHistory } from "./lesson-history";
import { showFailure, showMessage } from "./message";
import { handleAddressChange, openShared, updateAddressBar } from "./sharing/share";
import { callWorker, knownStartFailure, setWorkerHandlers } from "./solver/client";
import { fetchQueryResults, WORKER_START_MS, workerHandlers } from "./solver/solving";

/** These are all of the state's subscriptions. An effect runs again whenever a signal that it has read changes. */
export function startSubscriptions() {
  effect(fetchQueryResults);
  effect(updateAddressBar);
  effect(updateLessonHistory);
  effect(saveCurrentInput);
  effect(saveLargeInputsAfterPaint);
  addEventListener("popstate", () => {
    const isWithinPair = followHistoryMove();
    if (isWithinPair) updateAddressBar();
  });
  addEventListener("hashchange", handleAddressChange);
  // Any action that fails ends up here, so no action fails silently.
  addEventListener("unhandledrejection", ({ reason }) => showFailure(reason));
  setWorkerHandlers(workerHandlers);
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

  const openLatest = () => openInput(latest ?? { text: SAMPLE, isExample: true }, lessonInHistory());
  const callbacks = { beforeOpening: keepLatestForUndo, beforeError: openLatest };
  const isLink = location.hash.length > 1;
  const isShared = isLink || embeddedInput !== undefined;
  if (isShared) await openShared({ ...callbacks, embeddedInput: isLink ? undefined : embeddedInput });
  else await openLatest();
  // Without the solver only a text can be opened. The next input must not overwrite a saved one that was not opened.
  if (knownStartFailure() && source.value === NO_INPUT) return keepLatestForUndo();
  if (isShared) return;
  const isLastInputLost = saved.length > 0 && !saved[0];
  if (isLastInputLost) {
    const replacement = latest ? "the one before it" : "the sample";
    showMessage(`The last input could not be kept through the reload, so this is ${replacement}.`);
  }
}

function warmUpWorker() {
  if (!knownStartFailure()) callWorker((worker) => worker.warmUp());
}

/**
 * Resolves when the first input is solved, so that the page does not first appear empty and then jump. If solving is
 * slow it resolves earlier, and the page shows the progress.
 */
export async function openFirstInput() {
  const opening = chooseAndOpenInput();
  opening.then(paintReachedScreen).then(warmUpWorker);
  await Promise.race([opening, new Promise((resolve) => setTimeout(resolve, WORKER_START_MS))]);
}
