// "Try a tank": the user enters a tank, such as the number that their program printed, and the page shows the trips with it.
import { action, signal } from "@preact/signals";
import type { Summary } from "../../../pkg/trucks.js";
import type { InputSource } from "../../worker/sources";
import { solutionField } from "../solver/solution";
import { changeList, listOptions } from "./list";

/** The text in the field, or undefined while the field just shows the answer. */
export const triedTank = signal<string>();
/** What the worker says about that tank. */
export const trial = solutionField("trial");

/** The number that `tryWrongAnswer` last put in the field. */
let numberFromInput: string | undefined;

export function tryTank(text?: string) {
  triedTank.value = text;
}

export function resetTrial(text?: string) {
  numberFromInput = undefined;
  tryTank(text);
}

export const backToMinimum = action(() => {
  if (listOptions.value.filter === "stranded") changeList({ filter: "all" });
  tryTank(undefined);
});

/**
 * An input may come with a wrong answer, on a line below it or in another file. This tries that number, unless the user
 * has typed a number of their own.
 */
export function tryWrongAnswer({ wrongAnswer, tank }: Summary, { answers }: InputSource) {
  const hasUserTyped = triedTank.value !== undefined && triedTank.value !== numberFromInput;
  numberFromInput = wrongAnswer?.toString() ?? answers?.find(({ number }) => number !== String(tank))?.number;
  if (!hasUserTyped) tryTank(numberFromInput);
}
