// The "What if it had" fields on the open truck's card. Changing the refuels or the consumption here edits the truck's
// line in the input, which is then solved again.
import { type Signal, useSignal } from "@preact/signals";
import { useRef } from "preact/hooks";
import type { Lane } from "../../../pkg/trucks.js";
import { isInputPending } from "../../state/current/solution";
import { cancelGesture, finishGesture } from "../../state/input/history";
import { whatIf } from "../../state/input/what-if";
import { digitGroups } from "../../text/numbers";
import { Button, SyncedInput } from "../common/controls";
import { useMount } from "../common/hooks";

/** Both numbers are unsigned 32-bit integers in the solver. */
const MAX_VALUE = 2 ** 32 - 1;

const NOT_A_WHOLE_NUMBER = "That is not a whole number.";

/** Says what is wrong with a field's text. An empty field is no error, because the user is about to type. */
function describeFault({ validity, min }: HTMLInputElement) {
  if (validity.rangeOverflow) return `That is too large. The largest number is ${digitGroups(MAX_VALUE).join(" ")}.`;
  if (validity.rangeUnderflow) return `That is too small. The smallest number is ${min}.`;
  if (validity.stepMismatch || validity.badInput) return NOT_A_WHOLE_NUMBER;
}

type NumberInputProps = {
  lane: Lane;
  field: "refuels" | "consumption";
  min: number;
  fault: Signal<string | undefined>;
};

type FieldEvent = { currentTarget: HTMLInputElement };

function NumberInput({ lane, field, min, fault }: NumberInputProps) {
  const isInvalid = useRef(false);
  const isArrowHeld = useRef(false);
  const isTyping = useRef(false);
  // A field that is removed gets no blur event.
  useMount(() => finish);

  /** Each key changes the preview at once. So when the number turns out to be wrong, its first digits are taken back. */
  function handleInput({ currentTarget: input }: FieldEvent) {
    isTyping.current = true;
    isInvalid.current = !input.validity.valid;
    fault.value = describeFault(input);
    if (isInvalid.current) cancelGesture();
    else whatIf({ field, of: lane.truck, value: input.valueAsNumber });
  }

  /** A number is finished by Enter, by leaving the field, by its small buttons, or by letting go of an arrow key. */
  function finish() {
    if (!isTyping.current || isArrowHeld.current) return;
    isTyping.current = false;
    finishGesture();
  }

  function handleKeyDown({ key, currentTarget: input }: KeyboardEvent & FieldEvent) {
    isArrowHeld.current = key === "ArrowUp" || key === "ArrowDown";
    if (key === "Enter") finish();
    if (key !== "Escape") return;
    fault.value = undefined;
    cancelGesture();
    restoreIfInvalid(input);
  }

  function handleKeyUp() {
    if (!isArrowHeld.current) return;
    isArrowHeld.current = false;
    finish();
  }

  /** Replaces an invalid entry with the truck's actual number. */
  function restoreIfInvalid(input: HTMLInputElement) {
    if (isInvalid.current) input.valueAsNumber = lane[field];
    isInvalid.current = false;
  }

  function handleBlur({ currentTarget: input }: FieldEvent) {
    isArrowHeld.current = false;
    finish();
    restoreIfInvalid(input);
  }

  /** The browser would join the digits of several lines into one number. */
  function handlePaste(event: ClipboardEvent) {
    if (!event.clipboardData?.getData("text/plain").trim().includes("\n")) return;
    event.preventDefault();
    fault.value = NOT_A_WHOLE_NUMBER;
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
      onChange={finish}
      onKeyDown={handleKeyDown}
      onKeyUp={handleKeyUp}
      onPaste={handlePaste}
      onFocus={({ currentTarget }) => currentTarget.select()}
      // The wheel would change the number in a focused field, and not scroll the page.
      onWheel={({ currentTarget }) => currentTarget.blur()}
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
