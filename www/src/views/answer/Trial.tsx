// "Try a tank", and what comes of the number that is tried.
import { createRef } from "preact";
import type { Trial } from "../../../pkg/trucks.js";
import { changeList, listOptions } from "../../state/picture/list";
import { backToMinimum, trial, triedTank, tryTank } from "../../state/picture/trial";
import { diagnosis, expectsSolution, summary } from "../../state/solver/solution";
import { count, isLongNumber, noun, sentence, shortNumber } from "../../text/numbers";
import { LinkButton, NUMERIC_INPUT, SyncedInput } from "../common/controls";
import { afterRender, useSignalLayoutEffect } from "../common/hooks";
import { focusAndSelect, useShortcuts } from "../common/keys";

const field = createRef<HTMLInputElement>();

function fillField() {
  const shown = triedTank.value ?? String(summary.value?.tank ?? "");
  if (!field.current || field.current.value === shown) return;
  field.current.value = shown;
  // An answer may land as someone is about to type. Their first key then replaces it, and is not added to it.
  if (document.activeElement === field.current) field.current.select();
}

export function TryATank() {
  useSignalLayoutEffect(fillField);
  useShortcuts({ t: () => focusAndSelect(field.current) });
  const { tank = 0n, trucks } = summary.value ?? {};
  const { fault, stranded, excess = 0n, litres = 0n } = trial.value ?? {};
  // The slider has at most about a thousand notches, with one exactly on the tank and some above it.
  const step = tank / 800n + 1n;
  const own = tank / step;
  return (
    <div class="trying" hidden={!expectsSolution.value}>
      <label for="try" class="caption">
        Try a tank
      </label>
      <input
        {...NUMERIC_INPUT}
        id="try"
        ref={field}
        title="Any number, such as what your program printed"
        aria-describedby="verdict"
        aria-invalid={Boolean(fault)}
        style={{ width: `${Math.max(12, String(tank).length) + 4}ch` }}
        onInput={({ currentTarget }) => tryTank(currentTarget.value)}
      />
      <SyncedInput
        id="try-slider"
        type="range"
        max={Number(own + own / 4n + 2n)}
        syncedValue={own + excess / step}
        aria-label="Tank size"
        aria-valuetext={`${litres} litres`}
        onInput={({ currentTarget }) => tank && tryTank(String(tank + (BigInt(currentTarget.value) - own) * step))}
      />
      <p class="caption">
        <label for="stranded">Stranded trucks</label>{" "}
        <output id="stranded">{trucks && (fault ? "unknown" : sentence`${stranded} of ${trucks}`)}</output>
      </p>
    </div>
  );
}

function reset() {
  backToMinimum();
  afterRender(() => field.current?.focus());
}

function verdictOn({ fault, litres, excess, stranded, knownMistake }: Trial) {
  if (fault || excess === 0n) return fault;
  const hint = knownMistake ? (
    <b>{knownMistake} </b>
  ) : (
    litres < 0n && "A negative answer usually comes from an overflow. "
  );
  const tank = isLongNumber(litres) ? "That tank" : sentence`A tank of ${litres}`;
  const off = excess > 0n ? excess : -excess;
  const amount = sentence`${shortNumber(off)} ${noun(off, "litre")}`;
  const [words, filter] =
    listOptions.value.filter === "stranded"
      ? (["List all trucks", "all"] as const)
      : (["List only the stranded", "stranded"] as const);
  return [
    excess > 0n
      ? sentence`${tank} gets every truck there, but is ${amount} too large. `
      : sentence`${tank} is ${amount} too small, and strands ${count(stranded, "truck")}. `,
    hint,
    excess < 0n && [<LinkButton onClick={() => changeList({ filter })}>{words}</LinkButton>, " · "],
    <LinkButton onClick={reset}>Back to the minimum</LinkButton>,
    !diagnosis.value?.length && (
      <span class="quiet stress">
        To find a small input that your program gets wrong: <code>trucks stress yours.cpp</code>
      </span>
    ),
  ];
}

export const Verdict = () => (
  <p id="verdict" aria-live="polite">
    {trial.value && verdictOn(trial.value)}
  </p>
);
