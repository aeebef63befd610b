// "Try a tank": a field and a slider with which the user tries another tank size, such as the one that their program
// printed. The verdict beside them says how far off that size is, and how many trucks it strands.
import { createRef } from "preact";
import type { Trial } from "../../../pkg/trucks.js";
import { expectsSolution, summary } from "../../state/current/solution";
import { changeList, listOptions } from "../../state/picture/list";
import { backToMinimum, trial, triedTank, tryTank } from "../../state/picture/trial";
import { count, isLongNumber, noun, sentence, shortNumber } from "../../text/numbers";
import { LinkButton, NUMERIC_INPUT } from "../common/controls";
import { afterRender, useSignalLayoutEffect } from "../common/hooks";
import { focusAndSelect, useShortcuts } from "../common/keys";
import { TankSlider } from "./TankSlider";

const tankField = createRef<HTMLInputElement>();

/** Writes the tried tank into the field, or the minimum tank if none is being tried. */
function syncTankField() {
  const text = triedTank.value ?? String(summary.value?.tank ?? "");
  const field = tankField.current;
  if (!field || field.value === text) return;
  field.value = text;
  // An answer may arrive just as the user starts to type. Selecting it makes their first key replace it.
  if (document.activeElement === field) field.select();
}

export function TryATank() {
  useSignalLayoutEffect(syncTankField);
  useShortcuts({ t: () => focusAndSelect(tankField.current) });
  const trucks = summary.value?.trucks;
  const { fault, stranded } = trial.value ?? {};
  return (
    <div class="try-tank" hidden={!expectsSolution.value}>
      <label for="try" class="caption">
        Try a tank
      </label>
      <input
        {...NUMERIC_INPUT}
        id="try"
        ref={tankField}
        title="Type any number, such as the one that your program printed."
        aria-describedby="verdict"
        aria-invalid={Boolean(fault)}
        onInput={({ currentTarget }) => tryTank(currentTarget.value)}
      />
      <TankSlider />
      <p class="caption">
        <label for="stranded">Stranded trucks</label>{" "}
        <output id="stranded">{trucks && (fault ? "unknown" : sentence`${stranded} of ${trucks}`)}</output>
      </p>
    </div>
  );
}

function handleBackToMinimum() {
  backToMinimum();
  // The link that was clicked disappears, so the focus needs somewhere to go.
  afterRender(() => tankField.current?.focus());
}

function describeDifference({ litres, excess, stranded }: Trial) {
  const tank = isLongNumber(litres) ? "That tank" : sentence`A tank of ${count(litres, "litre")}`;
  const difference = excess > 0n ? excess : -excess;
  const amount = sentence`${shortNumber(difference)} ${noun(difference, "litre")}`;
  return excess > 0n
    ? sentence`${tank} is enough for every truck, but it is ${amount} too large. `
    : sentence`${tank} is ${amount} too small, so ${count(stranded, "truck is", "trucks are")} stranded. `;
}

function strandedFilterLink() {
  const isFiltered = listOptions.value.filter === "stranded";
  return (
    <LinkButton onClick={() => changeList({ filter: isFiltered ? "all" : "stranded" })}>
      {isFiltered ? "List all trucks" : "List the stranded trucks"}
    </LinkButton>
  );
}

function verdictContent(result: Trial) {
  if (result.fault || result.excess === 0n) return result.fault ?? result.knownMistake;
  return [
    describeDifference(result),
    result.knownMistake && <b>{result.knownMistake} </b>,
    <span class="verdict-links">
      {result.excess < 0n && strandedFilterLink()}
      <LinkButton onClick={handleBackToMinimum}>Back to the minimum</LinkButton>
    </span>,
  ];
}

export const TrialVerdict = () => (
  <p id="verdict" aria-live="polite">
    {trial.value && verdictContent(trial.value)}
  </p>
);
