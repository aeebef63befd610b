// What the worker has said about the input.
import { computed, effect, signal } from "@preact/signals";
import type { Refusal } from "../../../pkg/trucks.js";
import type { Results } from "../../worker/view";
import { callWorker } from "./client";

export type Solution = Results & {
  status: "empty" | "solving" | "solved" | "refused" | "stopped";
  refusal?: Pick<Refusal, "message"> & Partial<Refusal>;
  bytes?: number;
  /** How many trucks are solved, while that takes long enough to show. */
  progress?: number;
  allSolved?: boolean;
};

export const solution = signal<Solution>({ status: "empty" });

/** A part of the solution, which wakes its readers only when that part is replaced. */
export const solutionField = <Key extends keyof Solution>(key: Key) => computed(() => solution.value[key]);

export const status = solutionField("status");
export const summary = solutionField("summary");
export const diagnosis = solutionField("diagnosis");
export const truckStats = solutionField("truckStats");
export const refusal = solutionField("refusal");
export const inputBytes = solutionField("bytes");
export const progress = solutionField("progress");

/** Whether the next input is on its way. The last one's solution may still be shown meanwhile. */
export const isInputPending = signal(false);
/** Whether the worker holds the problem that the page shows. */
export const isLoaded = computed(() => !isInputPending.value && status.value === "solved");
/** What shows a solution stays while the next is found, as someone may be typing in it. */
export const expectsSolution = computed(() => summary.value !== undefined || status.value === "solving");

export function updateSolution(news?: Partial<Solution>) {
  solution.value = { ...solution.peek(), ...news };
}

/** Waits for the input that is on its way, if one is. */
export const waitForPendingInput = () =>
  new Promise<void>((settled) =>
    effect(function () {
      if (isInputPending.value) return;
      this.dispose();
      settled();
    }),
  );

/** Like `ask`, for questions about the problem on the page. */
export const callIfLoaded: typeof callWorker = async (call) => (isLoaded.peek() ? callWorker(call) : undefined);
