// Starts the page's state. No other module of the state starts anything when it is imported.
import { effect } from "@preact/signals";
import { embeddedInput } from "../storage/page-html";
import { loadSavedInputs } from "../storage/saved-inputs";
import { paintReachedScreen } from "../util/paint";
import { current, NO_INPUT } from "./current/open-input";
import { SAMPLE } from "./input/examples";
import { addEarlierInputs, dropCopyOfCurrentInput, openInput } from "./input/history";
import { decodeFragment } from "./input/read-source";
import { saveCurrentInput } from "./input/saving";
import { fetchQueryResults, WORKER_START_MS, workerHandlers } from "./input/solving";
import { showFailure, showMessage } from "./message";
import { followHistoryMove, lessonInHistory, updateLessonHistory } from "./sharing/lesson-history";
import { fragmentInAddress, handleAddressChange, openDecoded, updateAddressBar } from "./sharing/share";
import { callWorker, setWorkerHandlers, startFailure } from "./solver/client";

/** These are all of the state's subscriptions. An effect runs again whenever a signal that it has read changes. */
export function startSubscriptions() {
  // A link stays in the address bar until its input is open, and for good if the solver cannot start.
  NO_INPUT.link.value = fragmentInAddress() || undefined;
  effect(() => void fetchQueryResults());
  effect(updateAddressBar);
  effect(updateLessonHistory);
  effect(() => void saveCurrentInput());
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
  const link = fragmentInAddress() || undefined;
  const fragment = link ?? embeddedInput();
  const saved = await loadSavedInputs();
  const sources = saved.filter((input) => input !== undefined);
  const decoded = fragment === undefined ? undefined : await decodeFragment(fragment, link ? "link" : "file");
  const isInterrupted = current.value !== NO_INPUT || (fragment !== undefined && !decoded);
  if (isInterrupted) return addEarlierInputs(sources);

  if (decoded && "source" in decoded) {
    addEarlierInputs(sources);
    await openDecoded(decoded, link);
    return dropCopyOfCurrentInput();
  }

  const [latest, ...earlier] = sources;
  addEarlierInputs(earlier);
  await openInput(latest ?? { text: SAMPLE, isExample: true }, lessonInHistory(), { link });
  if (decoded) return openDecoded(decoded, link);
  const isLastInputLost = saved.length > 0 && !saved[0];
  if (isLastInputLost) {
    const replacement = latest ? "the one before it" : "the sample";
    showMessage(`The last input could not be kept through the reload, so this is ${replacement}.`);
  }
}

function warmUpWorker() {
  if (!startFailure.value) callWorker((worker) => worker.warmUp());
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
