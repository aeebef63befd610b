// "Try a tank".
import { action, signal } from "@preact/signals";
import type { Summary } from "../../../pkg/trucks.js";
import type { InputSource } from "../../worker/sources";
import { solutionField } from "../solver/solution";
import { changeList, listOptions } from "./list";

/** What the field holds, once that differs from the answer. */
export const triedTank = signal<string>();
export const trial = solutionField("trial");

/** What the input itself last put in the field. */
let autoTried: string | undefined;

export function tryTank(text?: string) {
  triedTank.value = text;
}

export function resetTrial(text?: string) {
  autoTried = undefined;
  tryTank(text);
}

export const backToMinimum = action(() => {
  if (listOptions.value.filter === "stranded") changeList({ filter: "all" });
  tryTank(undefined);
});

/** A wrong answer below the input, or in a file beside it, is tried, unless the user is trying one of their own. */
export function tryWrongAnswer({ wrongAnswer, tank }: Summary, { answers }: InputSource) {
  const isUsersOwn = triedTank.value !== undefined && triedTank.value !== autoTried;
  autoTried = wrongAnswer?.toString() ?? answers?.find(({ number }) => number !== String(tank))?.number;
  if (!isUsersOwn) tryTank(autoTried);
}
