// A labelled field for a whole number. It reports the number as the user types, but only while it is in range.
import { SyncedInput } from "../../views/common/controls";

type Props = { label: string; value: number; min: number; max: number; onChoose: (number: number) => void };

export const NumberField = ({ label, value, onChoose, min, max }: Props) => (
  <label>
    {label}{" "}
    <SyncedInput
      type="number"
      required
      syncedValue={value}
      min={min}
      max={max}
      style={{ width: `calc(${String(max).length}ch + 2.6em)` }}
      onInput={({ currentTarget: field }) => {
        if (field.validity.valid) onChoose(field.valueAsNumber);
      }}
      // A number that is out of range must not stay, because the lesson shows another one.
      onBlur={({ currentTarget: field }) => {
        if (!field.validity.valid) field.valueAsNumber = value;
      }}
    />
  </label>
);
