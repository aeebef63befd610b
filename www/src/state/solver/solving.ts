// Sends an input to the worker to be solved, and then fetches whatever the user wants to see of the solution.
import { action, computed, signal } from "@preact/signals";
import type { Summary } from "../../../pkg/trucks.js";
import { nextPaint } from "../../util/paint";
import type { Query, Results } from "../../worker/query";
import type { InputSource } from "../../worker/sources";
import type { StartFailure } from "../../worker/start-failure";
import { closeLesson } from "../lesson-position";
import { showMessage } from "../message";
import { legsDriven } from "../picture/drive";
import { listOptions, scrollTarget, scrollToFoundTruck } from "../picture/list";
import { areLanesPending } from "../picture/page-layout";
import { countFetched, firstFetched } from "../picture/scroll";
import { triedTank, tryWrongAnswer } from "../picture/trial";
import { panel, selectedTruck } from "../picture/truck";
import { explainStartFailure } from "./cannot-start";
import {
  callWorker,
  cancelCalls,
  hasBacklog,
  hasWorkerAnswered,
  knownStartFailure,
  terminateWorker,
  treatAsCrash,
  type WorkerHandlers,
} from "./client";
import { callWithSource } from "./files";
import {
  callIfLoaded,
  isInputPending,
  isLoaded,
  type Solution,
  solution,
  solutionField,
  status,
  summary,
  updateSolution,
} from "./solution";

/** The previous answer stays on the page for this long. A quicker answer replaces it directly, so the page does not flicker. */
const PROGRESS_DELAY_MS = 180;
/** A worker that is still starting gets this much more time. */
export const WORKER_START_MS = 500;
/** With more trucks, their needs wait for the first paint. Without that wait, a full-size paste takes a fifth longer. */
const MAX_TRUCKS_BEFORE_PAINT = 1000;

const allSolved = solutionField("allSolved");

/** Everything that the user wants to see of the problem. The worker answers all of it in one message. */
const query = computed<Query>(() => ({
  listOptions: listOptions.value,
  rowRange: [firstFetched.value, countFetched.value],
  selectedTruck: selectedTruck.value,
  scrollTarget: scrollTarget.value,
  triedTank: triedTank.value,
  legsDriven: panel.value === "drive" ? legsDriven.value : undefined,
  allSolved: !isInputPending.value && allSolved.value === true,
}));

/** The input that was being solved when the worker last crashed. */
export const restartedSource = signal<InputSource>();

let latestSource: InputSource = { text: "" };
/** The results for the last text without an error, as long as the user has only edited that text since. */
let resultsBeforeEdit: Results | undefined;
let lastSentQuery: Query | undefined;
let progressTimer: ReturnType<typeof setTimeout> | undefined;

/** Cancels the work on the current input. If the worker has been busy with it for a while, the worker is ended. */
export function cancelSolving() {
  clearTimeout(progressTimer);
  isInputPending.value = true;
  if (status.peek() === "solving") terminateWorker();
  else cancelCalls();
}

/** Shows the outcome of the pending input. */
const finishSolving = action((outcome: Solution) => {
  clearTimeout(progressTimer);
  isInputPending.value = false;
  solution.value = outcome;
  nextPaint().then(() => {
    if (!isInputPending.value) areLanesPending.value = false;
  });
  if (outcome.summary) tryWrongAnswer(outcome.summary, latestSource);
  scrollToFoundTruck(outcome.scrollTargetRow);
});

/** Stops solving, and shows this message in place of an answer. */
export function stopWithMessage(message: string) {
  cancelSolving();
  finishSolving({ status: "stopped", refusal: { message } });
}

function showProgress() {
  solution.value = { status: "solving" };
  // The worker is still busy with an older input. Solving again ends that worker, and starts a new one.
  if (hasBacklog()) solveLatestSource();
}

/** Solves a new source. If it is an edit and is refused, the last good picture stays, marked as out of date. */
export function solve(source: InputSource, { isEdit = false } = {}) {
  latestSource = source;
  if (!isEdit || status.peek() === "empty") resultsBeforeEdit = undefined;
  // While a newly opened input is pending, the solution on the page is that of the input before it.
  else if (isLoaded.peek()) resultsBeforeEdit = solution.peek();
  return solveLatestSource();
}

async function solveLatestSource() {
  cancelSolving();
  const source = latestSource;
  if ("text" in source && !/\S/.test(source.text)) return finishSolving({ status: "empty" });
  const startFailure = knownStartFailure();
  if (startFailure) return showStartFailure(startFailure);
  const firstQuery = query.peek();
  lastSentQuery = firstQuery;
  const loading = callWithSource(source, (worker, input) => worker.load(input, firstQuery)).catch(treatAsCrash);
  progressTimer = setTimeout(showProgress, PROGRESS_DELAY_MS + (hasWorkerAnswered() ? 0 : WORKER_START_MS));
  const results = await loading;
  if (!results) return;
  if (results.refusal) return finishSolving({ status: "refused", ...results, staleResults: resultsBeforeEdit });
  finishSolving({ status: "solved", ...results });
  if (results.summary) solveEveryTruck(results.summary);
}

/** Finds every truck's need. The tank is known before that, so the tank and the first lanes are painted first. */
async function solveEveryTruck(problem: Summary) {
  if (problem.trucks > MAX_TRUCKS_BEFORE_PAINT) await nextPaint();
  const startTime = performance.now();
  for (let solved = 0; solved < problem.trucks; ) {
    if (summary.peek() !== problem) return;
    if (performance.now() - startTime > 2 * PROGRESS_DELAY_MS) updateSolution({ progress: solved });
    const solvedNow = await callIfLoaded((worker) => worker.advance()).catch(treatAsCrash);
    if (solvedNow === undefined) return;
    solved = solvedNow;
  }
  updateSolution({ allSolved: true });
  const decidingCount = await callIfLoaded((worker) => worker.countDeciding());
  if (decidingCount) updateSolution({ decidingCount, progress: undefined });
}

const showResults = action((results?: Results) => {
  updateSolution(results);
  scrollToFoundTruck(results?.scrollTargetRow);
});

let isFetching = false;

/** Only one call is open at a time, and it asks for the latest query, so fast scrolling builds up no backlog. */
async function fetchUntilUpToDate() {
  if (isFetching) return;
  isFetching = true;
  while (isLoaded.peek() && lastSentQuery !== query.peek()) {
    const next = query.peek();
    lastSentQuery = next;
    showResults(await callWorker((worker) => worker.view(next)).catch(treatAsCrash));
  }
  isFetching = false;
}

/** An effect: it fetches new results whenever the query changes. */
export function fetchQueryResults() {
  if (isLoaded.value && query.value !== lastSentQuery) fetchUntilUpToDate();
}

function noteRestart() {
  restartedSource.value = latestSource;
}

/** Solves the input again in a new worker, but only once for each input. */
function handleCrash() {
  if (restartedSource.peek() === latestSource)
    return stopWithMessage("The solver stopped twice on this input, perhaps for lack of memory. It is kept.");
  noteRestart();
  solveLatestSource();
}

function showStartFailure(failure: StartFailure) {
  // The lesson would wait for its numbers for ever, and would cover the explanation.
  closeLesson();
  stopWithMessage(explainStartFailure(failure));
}

export const workerHandlers: WorkerHandlers = {
  onCrash: handleCrash,
  onSecondStart: noteRestart,
  onCannotStart: showStartFailure,
  onRefusedCall(failure) {
    showStartFailure(failure);
    showMessage("That needs the solver, which cannot start. The reason is shown in place of the answer.");
  },
};
