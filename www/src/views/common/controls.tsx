import type { ButtonHTMLAttributes, InputHTMLAttributes, SelectHTMLAttributes } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

export const Button = (props: ButtonHTMLAttributes<HTMLButtonElement>) => <button type="button" {...props} />;

/** A button that looks like a link. */
export const LinkButton = (props: ButtonHTMLAttributes<HTMLButtonElement>) => <Button class="link" {...props} />;

/** The attributes of a field for a whole number, which people also paste with spaces and commas. */
export const NUMERIC_INPUT = { type: "text", inputMode: "numeric", autocomplete: "off" } as const;

type ChoiceProps<Value extends string> = SelectHTMLAttributes<HTMLSelectElement> & {
  value: Value;
  options: Record<Value, string>;
  onChoose: (value: Value) => void;
};

export function Select<Value extends string>({ options, onChoose, ...props }: ChoiceProps<Value>) {
  const entries = Object.entries<string>(options).map(([value, words]) => <option value={value}>{words}</option>);
  return (
    <select {...props} onChange={({ currentTarget }) => onChoose(currentTarget.value as Value)}>
      {entries}
    </select>
  );
}

type FieldProps = InputHTMLAttributes<HTMLInputElement> & {
  syncedValue: number | bigint;
  hasPendingEdit?: () => boolean;
};

/** An input that shows a value, but is left alone while the user is in it and it `hasPendingEdit` of that value. */
export function SyncedInput({ syncedValue, hasPendingEdit = () => true, ...props }: FieldProps) {
  const ref = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (ref.current && (document.activeElement !== ref.current || !hasPendingEdit()))
      ref.current.value = String(syncedValue);
  });
  return <input {...props} ref={ref} />;
}
