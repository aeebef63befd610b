// text → worker → state.
/** @import { Query, Source, State } from "./store.js" */
import { abandon, ask, stop, whenWorkerDies } from "../solver/client.js";
import { NO_RESULTS, state, update, WHOLE_ROAD, watch } from "./store.js";

/** The parts of the state that the worker's answers depend on. @type {(keyof Query)[]} */
const QUERY = ["first", "count"];

/** How a new input is shown. @type {Partial<State>} */
const NEW_INPUT = { first: 0, zoom: WHOLE_ROAD };

/** An answer that comes sooner than this replaces the last one with no blank between them. */
const PATIENCE_MS = 120;

/** Whether the worker holds the problem that the page shows. */
let loaded = false;
let patience = 0;

const query = () => /** @type {Query} */ (Object.fromEntries(QUERY.map((key) => [key, state[key]])));

/** Drops the work on the last input. A worker that is deep in it is ended. */
export function dropWork() {
  clearTimeout(patience);
  loaded = false;
  if (state.status === "solving") stop();
  else abandon();
}

/**
 * @param {Source} source
 * @param {Partial<State>} shown How to show it; by default, as the last one was shown.
 */
export async function solve(source, shown = {}) {
  dropWork();
  update({ source, ...shown });
  if ("text" in source && !/\S/.test(source.text)) return update({ ...NO_RESULTS, status: "empty" });

  patience = setTimeout(() => update({ ...NO_RESULTS, status: "solving" }), PATIENCE_MS);
  const results = await ask((worker) => worker.load(source, query()));
  if (!results) return;
  clearTimeout(patience);
  loaded = results.status === "solved";
  update({ ...NO_RESULTS, ...results });
  refresh();
}

/** @type {(source: Source, shown?: Partial<State>) => Promise<void>} */
export const solveNew = (source, shown) => solve(source, { ...NEW_INPUT, listed: {}, ...shown });

/**
 * Shows no answer, and says why.
 * @param {string} message
 */
export function halt(message) {
  dropWork();
  update({ ...NO_RESULTS, status: "stopped", refusal: { message } });
}

/** Like `ask`, for questions about the problem on the page. @type {typeof ask} */
export const askLoaded = async (call) => (loaded ? ask(call) : undefined);

let refreshing = false;
let stale = false;

/** Fetches what the query shows. One call is out at a time, so a fast scroll builds no backlog. */
async function refresh() {
  if (refreshing) return;
  refreshing = true;
  while (stale && loaded) {
    stale = false;
    update((await ask((worker) => worker.view(query()))) ?? {});
  }
  refreshing = false;
}

export function startSolving() {
  watch(QUERY, () => {
    stale = true;
    refresh();
  });
  whenWorkerDies(() => halt("The solver stopped unexpectedly. Your input is kept."));
}
