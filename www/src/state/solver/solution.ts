// The worker's results for the current input. They are kept in one signal, so all parts of the page show the same input.
import { computed, effect, signal } from "@preact/signals";
import type { Refusal } from "../../../pkg/trucks.js";
import type { Results } from "../../worker/query";
import { callWorker } from "./client";

export type Solution = Results & {
  /** "refused" means that the input has an error. "stopped" means that solving was cancelled or failed. */
  status: "empty" | "solving" | "solved" | "refused" | "stopped";
  /** Why there is no answer. */
  refusal?: Pick<Refusal, "message"> & Partial<Refusal>;
  /** While a typed edit is refused, these are the results for the text before it. Only the picture shows them. */
  staleResults?: Results;
  /** The size of the input. */
  bytes?: number;
  /** How many trucks are solved so far. It is set only when solving them all takes long enough to show a bar. */
  progress?: number;
  allSolved?: boolean;
  /** How many trucks need the whole tank. It is known once every truck is solved. */
  decidingCount?: number;
};

export const solution = signal<Solution>({ status: "empty" });

/** One field of the solution. What reads it is updated only when that field changes. */
export const solutionField = <Key extends keyof Solution>(key: Key) => computed(() => solution.value[key]);

/** Like `solutionField`, for what the picture shows. That may be out of date while the user types. */
export const pictureField = <Key extends keyof Results>(key: Key) =>
  computed(() => (solution.value.staleResults ?? solution.value)[key]);

export const isPictureStale = computed(() => solution.value.staleResults !== undefined);

export const status = solutionField("status");
export const summary = solutionField("summary");
export const diagnosis = solutionField("diagnosis");
export const decidingCount = solutionField("decidingCount");
export const refusal = solutionField("refusal");
export const inputBytes = solutionField("bytes");
export const progress = solutionField("progress");

/** Whether a new input is being read or solved. The solution of the previous input may still be shown meanwhile. */
export const isInputPending = signal(false);
/** Whether the worker holds the problem that the page shows. */
export const isLoaded = computed(() => !isInputPending.value && status.value === "solved");
/** Whether to show the controls for a solution. They stay while the next input is solved, as someone may be typing in them. */
export const expectsSolution = computed(() => summary.value !== undefined || status.value === "solving");

export function updateSolution(changes?: Partial<Solution>) {
  solution.value = { ...solution.peek(), ...changes };
}

/** Resolves when no input is pending, which may be at once. */
export const waitForPendingInput = () =>
  new Promise<void>((resolve) =>
    effect(function () {
      if (isInputPending.value) return;
      this.dispose();
      resolve();
    }),
  );

/** Like `callWorker`, for a question about the problem on the page. The result is undefined if no problem is loaded. */
export const callIfLoaded: typeof callWorker = async (call) => (isLoaded.peek() ? callWorker(call) : undefined);
