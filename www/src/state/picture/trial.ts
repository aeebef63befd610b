// "Try a tank".
import { action, signal } from "@preact/signals";
import type { Summary } from "../../../pkg/trucks.js";
import type { Source } from "../../worker/sources";
import { part } from "../solver/solution";
import { listing, relist } from "./list";

/** What the field holds, once that differs from the answer. */
export const tried = signal<string>();
export const trial = part("trial");

/** What the input itself last put in the field. */
let autoTried: string | undefined;

export function tryTank(text?: string) {
  tried.value = text;
}

export function resetTrial(text?: string) {
  autoTried = undefined;
  tryTank(text);
}

export const backToMinimum = action(() => {
  if (listing.value.filter === "stranded") relist({ filter: "all" });
  tryTank(undefined);
});

/** A wrong answer below the input, or in a file beside it, is tried, unless the user is trying one of their own. */
export function tryWrongAnswer({ wrongAnswer, tank }: Summary, { answers }: Source) {
  const isUsersOwn = tried.value !== undefined && tried.value !== autoTried;
  autoTried = wrongAnswer?.toString() ?? answers?.find(({ number }) => number !== String(tank))?.number;
  if (!isUsersOwn) tryTank(autoTried);
}
