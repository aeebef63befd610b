// The "What if it had" fields on the open truck's card. Changing the refuels or the consumption here edits the truck's
// line in the input, which is then solved again.
import { useRef } from "preact/hooks";
import type { Lane } from "../../../pkg/trucks.js";
import { isWhatIfPending, whatIf } from "../../state/input/what-if";
import { hoverWhatIf } from "../../state/picture/page-layout";
import { SyncedInput } from "../common/controls";
import { useMount, useWindowEvents } from "../common/hooks";

/** Both numbers are unsigned 32-bit integers in the solver. */
const MAX_VALUE = 2 ** 32 - 1;

type NumberInputProps = { lane: Lane; field: "refuels" | "consumption"; min: number };

function numberInput({ lane, field, min }: NumberInputProps) {
  function handleInput({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    if (input.validity.valid) whatIf({ field, of: lane.truck, value: input.valueAsNumber });
  }

  /** Replaces an invalid entry with the truck's actual number. */
  function handleBlur({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    input.valueAsNumber = lane[field];
  }

  // A focused input keeps its text only while an edit is pending. At other times it follows the truck, as after Undo.
  return (
    <SyncedInput
      type="number"
      min={min}
      max={MAX_VALUE}
      required
      syncedValue={lane[field]}
      hasPendingEdit={isWhatIfPending}
      onInput={handleInput}
      onBlur={handleBlur}
    />
  );
}

const holdHeights = () => hoverWhatIf(true);
const releaseHeights = () => hoverWhatIf(false);

export function WhatIf({ lane }: { lane: Lane }) {
  const fields = useRef<HTMLFieldSetElement>(null);
  /** The pointer may rest on the fields while the user types somewhere else, or resizes the window. */
  function releaseUnlessInFields({ target }: Event) {
    const isInFields = target instanceof Node && fields.current?.contains(target);
    if (!isInFields) releaseHeights();
  }
  useWindowEvents(["keydown", "input", "resize"], releaseUnlessInFields, { capture: true });
  // An element that is removed gets no pointerleave event.
  useMount(() => releaseHeights);
  return (
    <fieldset
      id="what-if"
      ref={fields}
      data-edits-input
      onPointerMove={holdHeights}
      onPointerDown={holdHeights}
      onPointerLeave={releaseHeights}
    >
      <legend class="caption">What if it had</legend>
      <label>{numberInput({ lane, field: "refuels", min: 0 })} refuels</label>
      <label>{numberInput({ lane, field: "consumption", min: 1 })} L/km</label>
    </fieldset>
  );
}
