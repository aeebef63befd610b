// The "What if it had" fields on the open truck's card. Changing the refuels or the consumption here edits the truck's
// line in the input, which is then solved again.
import { type Signal, useSignal } from "@preact/signals";
import { useRef } from "preact/hooks";
import type { Lane } from "../../../pkg/trucks.js";
import { isInputPending } from "../../state/current/solution";
import { digitGroups } from "../../text/numbers";
import { Button, SyncedInput } from "../common/controls";
import { cancelWhatIf, whatIf } from "../input/Editor";
import type { Gesture } from "../input/editor/text-editor";

/** Both numbers are unsigned 32-bit integers in the solver. */
const MAX_VALUE = 2 ** 32 - 1;

/** Says what is wrong with a field's text. An empty field is no error, because the user is about to type. */
function describeFault({ validity, min }: HTMLInputElement) {
  if (validity.rangeOverflow) return `That is too large. The largest number is ${digitGroups(MAX_VALUE).join(" ")}.`;
  if (validity.rangeUnderflow) return `That is too small. The smallest number is ${min}.`;
  if (validity.stepMismatch || validity.badInput) return "That is not a whole number.";
}

type NumberInputProps = {
  lane: Lane;
  field: "refuels" | "consumption";
  min: number;
  fault: Signal<string | undefined>;
};

function NumberInput({ lane, field, min, fault }: NumberInputProps) {
  const typing = useRef<Gesture>(Symbol());
  const isInvalid = useRef(false);

  /** Each key changes the input at once. So when the number turns out to be wrong, its first digits are taken back. */
  function handleInput({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    isInvalid.current = !input.validity.valid;
    fault.value = describeFault(input);
    if (isInvalid.current) cancelWhatIf(typing.current);
    else whatIf({ field, of: lane.truck, value: input.valueAsNumber }, typing.current);
  }

  /** The browser sends this event when a number is finished: on Enter, on leaving the field, and on each arrow key. */
  function handleChange() {
    typing.current = Symbol();
  }

  /** Replaces an invalid entry with the truck's actual number. */
  function handleBlur({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    isInvalid.current = false;
    input.valueAsNumber = lane[field];
  }

  // A focused input keeps its text only while that is pending or wrong. At other times it follows the truck, as after Undo.
  return (
    <SyncedInput
      type="number"
      min={min}
      max={MAX_VALUE}
      required
      aria-describedby="what-if-fault"
      syncedValue={lane[field]}
      hasPendingEdit={() => isInvalid.current || isInputPending.peek()}
      onInput={handleInput}
      onChange={handleChange}
      onBlur={handleBlur}
    />
  );
}

export function WhatIf({ lane }: { lane: Lane }) {
  const fault = useSignal<string>();
  function dismissFault() {
    fault.value = undefined;
  }
  return (
    <fieldset id="what-if" data-edits-input data-keep-in-place>
      <legend class="caption">What if it had</legend>
      <label>
        <NumberInput lane={lane} field="refuels" min={0} fault={fault} /> refuels
      </label>
      <label>
        <NumberInput lane={lane} field="consumption" min={1} fault={fault} /> L/km
      </label>
      <p id="what-if-fault" aria-live="polite">
        {fault.value && [
          <span>{`${fault.value} The input is not changed.`}</span>,
          <Button aria-label="Dismiss" onClick={dismissFault}>
            ×
          </Button>,
        ]}
      </p>
    </fieldset>
  );
}
