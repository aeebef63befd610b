import { Field } from "../../views/common/controls";

type Props = { label: string; shows: number; min: number; max: number; choose: (number: number) => void };

export const NumberField = ({ label, choose, ...range }: Props) => (
  <label>
    {label}{" "}
    <Field
      type="number"
      required
      {...range}
      style={{ width: `calc(${String(range.max).length}ch + 2.6em)` }}
      onInput={({ currentTarget: field }) => field.validity.valid && choose(field.valueAsNumber)}
    />
  </label>
);
