// Starts the page's state. No other module of the state starts anything when it is imported.
import { effect } from "@preact/signals";
import { embeddedInput } from "../storage/page-html";
import { loadHistory } from "../storage/saved-history";
import { paintReachedScreen } from "../util/paint";
import { current, NO_INPUT } from "./current/shown-input";
import { SAMPLE } from "./input/examples";
import { openInput } from "./input/history";
import { decodeFragment } from "./input/read-source";
import { restoreAsEarlierEntries, restoreHistory, saveUndoHistory } from "./input/saving";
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
  effect(() => void saveUndoHistory());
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
  const saved = await loadHistory();
  const decoded = fragment === undefined ? undefined : await decodeFragment(fragment, link ? "link" : "file");
  const isInterrupted = current.value !== NO_INPUT || (fragment !== undefined && !decoded);
  if (isInterrupted) return restoreAsEarlierEntries(saved);

  if (decoded && "source" in decoded) {
    // After Share and a reload, the link's input is the saved input too.
    if (link && link === saved.link) return restoreHistory(saved, { ...decoded.view, ...lessonInHistory() }, link);
    restoreAsEarlierEntries(saved);
    return openDecoded(decoded, link);
  }

  const hasSavedInput = saved.entries.length > 0;
  if (hasSavedInput) await restoreHistory(saved, lessonInHistory(), link);
  else await openInput({ text: SAMPLE, isExample: true }, lessonInHistory(), { link });
  if (decoded) return openDecoded(decoded, link);
  const replacement = hasSavedInput ? "the one before it" : "the sample";
  if (saved.isShownLost) showMessage(`The last input could not be kept through the reload, so this is ${replacement}.`);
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
