import type { Lane } from "../../../pkg/trucks.js";
import { isWhatIfPending, whatIf } from "../../state/input/what-if";
import { hoverWhatIf } from "../../state/picture/page-layout";
import { SyncedInput } from "../common/controls";

/** The fields that change the open truck's numbers. */
export function WhatIf({ lane }: { lane: Lane }) {
  // While the user types, a field is ahead of the solver; after an undo, it is behind.
  const fieldOf = (field: "refuels" | "consumption", min: number) => (
    <SyncedInput
      {...{ type: "number", min, max: 2 ** 32 - 1, required: true }}
      syncedValue={lane[field]}
      hasPendingEdit={isWhatIfPending}
      onInput={({ currentTarget: { validity, valueAsNumber: value } }) =>
        validity.valid && whatIf({ field, of: lane.truck, value })
      }
      onBlur={({ currentTarget }) => (currentTarget.valueAsNumber = lane[field])}
    />
  );
  return (
    <fieldset
      id="what-if"
      data-edits-input
      onPointerEnter={() => hoverWhatIf(true)}
      onPointerLeave={() => hoverWhatIf(false)}
    >
      <legend class="caption">What if it had</legend>
      <label>{fieldOf("refuels", 0)} refuels</label>
      <label>{fieldOf("consumption", 1)} L/km</label>
    </fieldset>
  );
}
