// "Try a tank": a field and a slider with which the user tries another tank size, such as the one that their program
// printed. The verdict beside them says how far off that size is, and how many trucks it strands.
import { createRef } from "preact";
import type { Trial } from "../../../pkg/trucks.js";
import { expectsSolution, summary } from "../../state/current/solution";
import { changeList, listOptions } from "../../state/picture/list";
import { backToMinimum, trial, triedTank, tryTank } from "../../state/picture/trial";
import { count, isLongNumber, noun, sentence, shortNumber } from "../../text/numbers";
import { LinkButton, NUMERIC_INPUT, SyncedInput } from "../common/controls";
import { afterRender, useSignalLayoutEffect } from "../common/hooks";
import { focusAndSelect, useShortcuts } from "../common/keys";

const tankField = createRef<HTMLInputElement>();

/** The slider has at most this many steps from zero to the minimum tank. */
const MAX_STEPS_TO_MINIMUM = 800n;

/** Lays out the slider so that one position is exactly the minimum tank, and a quarter as many again lie above it. */
function sliderScale(minimumTank: bigint) {
  const litresPerStep = minimumTank / MAX_STEPS_TO_MINIMUM + 1n;
  const positionOfMinimum = minimumTank / litresPerStep;
  const lastPosition = positionOfMinimum + positionOfMinimum / 4n + 2n;
  return { litresPerStep, positionOfMinimum, lastPosition };
}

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
  const { tank = 0n, trucks } = summary.value ?? {};
  const { fault, stranded, excess = 0n, litres = 0n } = trial.value ?? {};
  const { litresPerStep, positionOfMinimum, lastPosition } = sliderScale(tank);

  function handleSliderInput({ currentTarget }: { currentTarget: HTMLInputElement }) {
    if (!tank) return;
    const stepsAboveMinimum = BigInt(currentTarget.value) - positionOfMinimum;
    tryTank(String(tank + stepsAboveMinimum * litresPerStep));
  }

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
      <SyncedInput
        id="try-slider"
        type="range"
        max={Number(lastPosition)}
        syncedValue={positionOfMinimum + excess / litresPerStep}
        aria-label="Tank size"
        aria-valuetext={`${litres} litres`}
        onInput={handleSliderInput}
      />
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

/** Names the bug that would make a program print this number, if one is known. */
function describeLikelyBug({ litres, knownMistake }: Trial) {
  if (knownMistake) return <b>{knownMistake} </b>;
  return litres < 0n && "A negative answer usually comes from an overflow. ";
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
    describeLikelyBug(result),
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
