// "Try a tank": the user enters a tank, such as the number that their program printed, and the page shows the trips with it.
import { action, computed } from "@preact/signals";
import { changeView, current, source, viewField } from "../current/shown-input";
import { solutionField } from "../current/solution";
import { changeList, listOptions } from "./list";

const chosenTank = viewField("tank");

/** An input may come with a wrong answer, on a line below it or in another file. */
const wrongAnswer = computed(() => {
  const { summary, source: solved } = current.value.solution.value ?? {};
  if (!summary || solved !== source.value) return;
  return summary.wrongAnswer ?? source.value.answers?.find(({ number }) => number !== String(summary.tank))?.number;
});

/** The text in the field, or undefined while the field just shows the answer. */
export const triedTank = computed(() =>
  chosenTank.value === null ? undefined : (chosenTank.value ?? wrongAnswer.value),
);
/** What the worker says about that tank. */
export const trial = solutionField("trial");

export const tryTank = (tank: string) => changeView({ tank });

export const backToMinimum = action(() => {
  if (listOptions.value.filter === "stranded") changeList({ filter: "all" });
  changeView({ tank: null });
});
