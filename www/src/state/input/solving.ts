// Sends the current input to the worker to be solved, and then fetches whatever the user wants to see of the solution.
import { action, batch, computed } from "@preact/signals";
import type { Summary } from "../../../pkg/trucks.js";
import { isBlank } from "../../storage/entry-limits";
import { nextPaint } from "../../util/paint";
import type { Query, Results } from "../../worker/query";
import type { StartFailure } from "../../worker/start-failure";
import type { OpenInput, Solution } from "../current/open-input";
import { current, draft, source } from "../current/shown-input";
import { callIfLoaded, isLoaded, solution, solutionField, status } from "../current/solution";
import { showMessage } from "../message";
import { legsDriven } from "../picture/drive";
import { closeLesson } from "../picture/lesson-position";
import { listOptions, scrollTarget, scrollToFoundTruck } from "../picture/list";
import { countFetched, firstFetched } from "../picture/scroll";
import { triedTank } from "../picture/trial";
import { panel, selectedTruck } from "../picture/truck";
import { explainStartFailure } from "../solver/cannot-start";
import {
  callWorker,
  cancelCalls,
  hasBacklog,
  hasWorkerAnswered,
  startFailure,
  terminateWorker,
  treatAsCrash,
  unlessCancelled,
  type WorkerHandlers,
} from "../solver/client";
import { callWithSource } from "../solver/files";
import { readSource } from "./read-source";

/** The previous answer stays on the page for this long. A quicker answer replaces it directly, so the page does not flicker. */
const PROGRESS_DELAY_MS = 180;
/** A worker that is still starting gets this much more time. */
export const WORKER_START_MS = 500;

const allSolved = solutionField("allSolved");

/** Everything that the user wants to see of the problem. The worker answers all of it in one message. */
const query = computed<Query>(() => ({
  listOptions: listOptions.value,
  rowRange: [firstFetched.value, countFetched.value],
  selectedTruck: selectedTruck.value,
  scrollTarget: scrollTarget.value,
  triedTank: triedTank.value,
  legsDriven: panel.value === "drive" ? legsDriven.value : undefined,
  allSolved: isLoaded.value && allSolved.value === true,
}));

/** Cancels the work that has been asked for. If the worker has been busy with it for a while, the worker is ended. */
function cancelWork() {
  if (status.peek() === "solving") terminateWorker();
  else cancelCalls();
}

const finish = action((input: OpenInput, outcome: Solution) => {
  input.isPending.value = false;
  input.solution.value = outcome;
  scrollToFoundTruck(outcome.scrollTargetRow);
  nextPaint().then(() => {
    input.isPainted.value = true;
  });
});

/** Stops solving, and shows this message in place of an answer. */
export function stopWithMessage(message: string) {
  cancelWork();
  finish(current.peek(), { status: "stopped", refusal: { message } });
}

/** Asks the worker to solve an input, and shows the progress if that takes a while. */
async function load(input: OpenInput, lastWhole?: Results) {
  function showProgress() {
    input.solution.value = { status: "solving", lastWhole };
    // The worker is still busy with an older input. Solving again ends that worker, and starts a new one.
    if (hasBacklog()) solve();
  }
  const firstQuery = query.peek();
  const given = source.peek();
  const loading = callWithSource(given, (worker, content) => worker.load(content, firstQuery, given.isEdited));
  const timer = setTimeout(showProgress, PROGRESS_DELAY_MS + (hasWorkerAnswered() ? 0 : WORKER_START_MS));
  const results = await loading.catch(treatAsCrash);
  clearTimeout(timer);
  return results && { ...results, source: given, query: firstQuery };
}

/** Solves the current input. If it has a solution already, that is for the text that the user has just edited. */
export async function solve() {
  const input = current.peek();
  const before = input.solution.peek();
  cancelWork();
  input.isPending.value = true;
  if (!draft.peek()) {
    const read = await unlessCancelled(readSource(input).then((error) => ({ error })));
    if (!read) return;
    if (read.error) return stopWithMessage(read.error);
  }
  if (isBlank(source.peek())) return finish(input, { status: "empty" });
  if (startFailure.value) return showStartFailure(startFailure.value);

  const lastWhole = before?.summary ? before : before?.lastWhole;
  const results = await load(input, lastWhole);
  if (!results) return;
  if (!results.summary) return finish(input, { status: "refused", ...results, lastWhole });
  finish(input, { status: "solved", ...results });
  if (!results.allNeeds) solveEveryTruck(input, results.summary);
}

/** Finds every truck's need. The tank is known before that, so the tank and the first lanes are painted first. */
async function solveEveryTruck(input: OpenInput, problem: Summary) {
  // Without this wait, a full-size paste takes a fifth longer.
  await nextPaint();
  const startTime = performance.now();
  for (let solved = 0; solved < problem.trucks; ) {
    if (input.solution.peek()?.summary !== problem) return;
    if (performance.now() - startTime > 2 * PROGRESS_DELAY_MS) input.updateSolution({ progress: solved });
    const solvedNow = await callIfLoaded((worker) => worker.advance()).catch(treatAsCrash);
    if (solvedNow === undefined) return;
    solved = solvedNow;
  }
  input.updateSolution({ allSolved: true, progress: undefined });
}

const needsFetch = computed(() => isLoaded.value && query.value !== solution.value.query);
let isFetching = false;

/**
 * An effect: it fetches new results whenever the query changes. Only one call is open at a time, and it asks for the
 * latest query, so fast scrolling builds up no backlog.
 */
export async function fetchQueryResults() {
  if (!needsFetch.value || isFetching) return;
  isFetching = true;
  while (needsFetch.peek()) {
    const [input, next] = [current.peek(), query.peek()];
    const results = await callWorker((worker) => worker.view(next)).catch(treatAsCrash);
    batch(() => {
      input.updateSolution({ ...results, query: next });
      scrollToFoundTruck(results?.scrollTargetRow);
    });
  }
  isFetching = false;
}

function noteCrash() {
  current.peek().crashedOn.value = source.peek();
}

/** Solves the input again in a new worker, but only once for each source. */
function handleCrash() {
  if (current.peek().crashedOn.peek() === source.peek())
    return stopWithMessage("The solver stopped twice on this input, perhaps for lack of memory. It is kept.");
  noteCrash();
  solve();
}

function showStartFailure(failure: StartFailure) {
  // The lesson would wait for its numbers for ever, and would cover the explanation.
  closeLesson();
  stopWithMessage(explainStartFailure(failure));
}

export const workerHandlers: WorkerHandlers = {
  onCrash: handleCrash,
  onSecondStart: noteCrash,
  onCannotStart: showStartFailure,
  onRefusedCall(failure) {
    showStartFailure(failure);
    showMessage("That needs the solver, which cannot start. The reason is shown in place of the answer.");
  },
};
