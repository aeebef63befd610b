// From an input to its solution, and keeping that in step with what the user wants to see.
import { action, computed, effect, signal } from "@preact/signals";
import type { Summary } from "../../../pkg/trucks.js";
import { nextPaint } from "../../util/paint";
import type { Source } from "../../worker/sources";
import type { Query } from "../../worker/view";
import { driven } from "../picture/drive";
import { listing, sought } from "../picture/list";
import { arrangeFor } from "../picture/page-layout";
import { countFetched, firstFetched } from "../picture/scroll";
import { tried, tryWrongAnswer } from "../picture/trial";
import { panel, selected } from "../picture/truck";
import { abandon, ask, hasAnswered, hasBacklog, restart, stop, whenWorkerDies } from "./client";
import { askAbout } from "./files";
import { askLoaded, isArriving, isLoaded, part, receive, type Solution, solution, status, summary } from "./solution";

/** An answer that comes sooner than this replaces the last one with no blank between them. */
const PATIENCE_MS = 180;
/** A worker that is only starting gets this much longer. */
export const STARTING_MS = 500;
/** So few are solved before the next frame. */
const SOLVED_AT_ONCE = 1000;

const allSolved = part("allSolved");

const query = computed<Query>(() => ({
  listing: listing.value,
  window: [firstFetched.value, countFetched.value],
  selected: selected.value,
  sought: sought.value,
  tried: tried.value,
  driven: panel.value === "drive" ? driven.value : undefined,
  allSolved: !isArriving.value && allSolved.value === true,
}));

/** The source that was being solved when the worker last died. */
export const restarted = signal<Source>();

let latest: Source = { text: "" };
let asked: Query | undefined;
let patience = 0;

/** Drops the work on the last input. A worker that is deep in it is ended. */
export function dropWork() {
  clearTimeout(patience);
  isArriving.value = true;
  if (status.peek() === "solving") stop();
  else abandon();
}

const settle = action((settled: Solution) => {
  clearTimeout(patience);
  isArriving.value = false;
  solution.value = settled;
  arrangeFor(settled.summary);
  if (settled.summary) tryWrongAnswer(settled.summary, latest);
});

/** Shows no answer, and says why. */
export function halt(message: string) {
  dropWork();
  settle({ status: "stopped", refusal: { message } });
}

export async function solve(source: Source) {
  dropWork();
  latest = source;
  if ("text" in source && !/\S/.test(source.text)) return settle({ status: "empty" });
  const first = query.peek();
  asked = first;
  const loading = askAbout(source, (worker, sent) => worker.load(sent, first)).catch(restart);
  patience = setTimeout(
    () => {
      solution.value = { status: "solving" };
      // Starting over ends a worker that is still deep in an older input.
      if (hasBacklog()) solve(source);
    },
    PATIENCE_MS + (hasAnswered() ? 0 : STARTING_MS),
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
    if (performance.now() - began > 2 * PATIENCE_MS) receive({ progress: solved });
    solved = (await askLoaded((worker) => worker.advance()).catch(restart)) ?? Infinity;
  }
  if (solved !== problem.trucks) return;
  receive({ allSolved: true });
  const census = await askLoaded((worker) => worker.census());
  if (census) receive({ census, progress: undefined });
}

let refreshing = false;

/** Fetches what the query shows. One call is out at a time, so a fast scroll builds no backlog. */
async function refresh() {
  if (refreshing) return;
  refreshing = true;
  while (isLoaded.peek() && asked !== query.peek()) {
    const next = query.peek();
    asked = next;
    receive(await ask((worker) => worker.view(next)).catch(restart));
  }
  refreshing = false;
}

effect(() => {
  if (isLoaded.value && query.value !== asked) refresh();
});

whenWorkerDies(() => {
  if (restarted.peek() === latest)
    return halt("The solver stopped twice on this input, perhaps for lack of memory. It is kept.");
  restarted.value = latest;
  solve(latest);
});
