// From an input to its solution, and keeping that in step with what the user wants to see.
import { action, computed, effect, signal } from "@preact/signals";
import type { Summary } from "../../../pkg/trucks.js";
import { nextPaint } from "../../util/paint";
import type { InputSource } from "../../worker/sources";
import type { Query } from "../../worker/view";
import { legsDriven } from "../picture/drive";
import { listOptions, scrollTarget } from "../picture/list";
import { chooseLayoutFor } from "../picture/page-layout";
import { countFetched, firstFetched } from "../picture/scroll";
import { triedTank, tryWrongAnswer } from "../picture/trial";
import { panel, selectedTruck } from "../picture/truck";
import {
  callWorker,
  cancelCalls,
  hasBacklog,
  hasWorkerAnswered,
  setCrashHandler,
  terminateWorker,
  treatAsCrash,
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

/** An answer that comes sooner than this replaces the last one with no blank between them. */
const PATIENCE_MS = 180;
/** A worker that is only starting gets this much longer. */
export const STARTING_MS = 500;
/** So few are solved before the next frame. */
const SOLVED_AT_ONCE = 1000;

const allSolved = solutionField("allSolved");

const query = computed<Query>(() => ({
  listOptions: listOptions.value,
  window: [firstFetched.value, countFetched.value],
  selectedTruck: selectedTruck.value,
  scrollTarget: scrollTarget.value,
  triedTank: triedTank.value,
  legsDriven: panel.value === "drive" ? legsDriven.value : undefined,
  allSolved: !isInputPending.value && allSolved.value === true,
}));

/** The source that was being solved when the worker last died. */
export const restartedSource = signal<InputSource>();

let latest: InputSource = { text: "" };
let asked: Query | undefined;
let patience = 0;

/** Drops the work on the last input. A worker that is deep in it is ended. */
export function cancelSolving() {
  clearTimeout(patience);
  isInputPending.value = true;
  if (status.peek() === "solving") terminateWorker();
  else cancelCalls();
}

const settle = action((settled: Solution) => {
  clearTimeout(patience);
  isInputPending.value = false;
  solution.value = settled;
  chooseLayoutFor(settled.summary);
  if (settled.summary) tryWrongAnswer(settled.summary, latest);
});

/** Shows no answer, and says why. */
export function stopWithMessage(message: string) {
  cancelSolving();
  settle({ status: "stopped", refusal: { message } });
}

export async function solve(source: InputSource) {
  cancelSolving();
  latest = source;
  if ("text" in source && !/\S/.test(source.text)) return settle({ status: "empty" });
  const first = query.peek();
  asked = first;
  const loading = callWithSource(source, (worker, sent) => worker.load(sent, first)).catch(treatAsCrash);
  patience = setTimeout(
    () => {
      solution.value = { status: "solving" };
      // Starting over ends a worker that is still deep in an older input.
      if (hasBacklog()) solve(source);
    },
    PATIENCE_MS + (hasWorkerAnswered() ? 0 : STARTING_MS),
  );
  const results = await loading;
  if (!results) return;
  settle({ status: results.refusal ? "refused" : "solved", ...results });
  if (results.summary) solveTheRest(results.summary);
}

/** Finds every need, once the tank and the first lanes are on the screen. */
async function solveTheRest(problem: Summary) {
  if (problem.trucks > SOLVED_AT_ONCE) await nextPaint();
  const began = performance.now();
  let solved = 0;
  while (solved < problem.trucks && summary.peek() === problem) {
    if (performance.now() - began > 2 * PATIENCE_MS) updateSolution({ progress: solved });
    solved = (await callIfLoaded((worker) => worker.advance()).catch(treatAsCrash)) ?? Infinity;
  }
  if (solved !== problem.trucks) return;
  updateSolution({ allSolved: true });
  const truckStats = await callIfLoaded((worker) => worker.truckStats());
  if (truckStats) updateSolution({ truckStats, progress: undefined });
}

let refreshing = false;

/** Fetches what the query shows. One call is out at a time, so a fast scroll builds no backlog. */
async function refresh() {
  if (refreshing) return;
  refreshing = true;
  while (isLoaded.peek() && asked !== query.peek()) {
    const next = query.peek();
    asked = next;
    updateSolution(await callWorker((worker) => worker.view(next)).catch(treatAsCrash));
  }
  refreshing = false;
}

effect(() => {
  if (isLoaded.value && query.value !== asked) refresh();
});

setCrashHandler(() => {
  if (restartedSource.peek() === latest)
    return stopWithMessage("The solver stopped twice on this input, perhaps for lack of memory. It is kept.");
  restartedSource.value = latest;
  solve(latest);
});
