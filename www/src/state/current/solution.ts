// The worker's results for the current input. They are kept in one signal, so all parts of the page show the same input.
import { computed } from "@preact/signals";
import { waitUntil } from "../../util/wait-until";
import type { Results } from "../../worker/query";
import { callWorker } from "../solver/client";
import type { Solution } from "./open-input";
import { current, isPartial } from "./shown-input";

let shownSolution: Solution = { status: "empty" };

/** A new input has no solution for a moment. The previous one stays on the page until then, so that it does not flicker. */
export const solution = computed(() => {
  shownSolution = current.value.solution.value ?? shownSolution;
  return shownSolution;
});

/** One field of the solution. What reads it is updated only when that field changes. */
export const solutionField = <Key extends keyof Solution>(key: Key) => computed(() => solution.value[key]);

/** While a typed edit is refused, the picture shows these results, marked as out of date. */
const staleResults = computed(() => (solution.value.status === "refused" ? solution.value.lastWhole : undefined));
export const isPictureStale = computed(() => staleResults.value !== undefined);

/** Like `solutionField`, for what the picture shows. */
export const pictureField = <Key extends keyof Results>(key: Key) =>
  computed(() => (staleResults.value ?? solution.value)[key]);

export const status = solutionField("status");
export const summary = solutionField("summary");
/** The answer files that came with the input whose answer is shown. */
export const answerFiles = computed(() => solution.value.source?.answers);
export const diagnosis = solutionField("diagnosis");
export const allNeeds = solutionField("allNeeds");
export const refusal = solutionField("refusal");
export const inputBytes = solutionField("bytes");
export const progress = solutionField("progress");

export const isInputPending = computed(() => current.value.isPending.value);
/** Whether the worker holds the problem that the page shows. */
export const isLoaded = computed(() => !isInputPending.value && status.value === "solved");
/** Whether to show the controls for a solution. They stay while the next input is solved, as someone may be typing in them. */
export const expectsSolution = computed(() => summary.value !== undefined || status.value === "solving");
/**
 * Whether a large input's answer and lanes have not been painted yet. The editor and the chart wait for that, which shows
 * the answer to a full-size paste more than a tenth sooner in the benchmark.
 */
export const areLanesPending = computed(() => isPartial.value && !current.value.isPainted.value);

/** Resolves when no input is pending, which may be at once. */
export const waitForPendingInput = () => waitUntil(() => !isInputPending.value);

/** Like `callWorker`, for a question about the problem on the page. The result is undefined if no problem is loaded. */
export const callIfLoaded: typeof callWorker = async (call) => (isLoaded.peek() ? callWorker(call) : undefined);
