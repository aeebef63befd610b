import { SyncedInput } from "../../views/common/controls";

type Props = { label: string; shows: number; min: number; max: number; choose: (number: number) => void };

export const NumberField = ({ label, shows, choose, ...range }: Props) => (
  <label>
    {label}{" "}
    <SyncedInput
      type="number"
      required
      syncedValue={shows}
      {...range}
      style={{ width: `calc(${String(range.max).length}ch + 2.6em)` }}
      onInput={({ currentTarget: field }) => field.validity.valid && choose(field.valueAsNumber)}
    />
  </label>
);
