// The small form controls that the views share.
import type { ButtonHTMLAttributes, InputHTMLAttributes, RefObject, SelectHTMLAttributes } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** A button that does not submit the form around it, as a bare `<button>` would. */
export const Button = (props: ButtonHTMLAttributes<HTMLButtonElement>) => <button type="button" {...props} />;

/** A button that looks like a link. */
export const LinkButton = (props: ButtonHTMLAttributes<HTMLButtonElement>) => <Button class="link" {...props} />;

/** The first click selects a field's number, so that typing replaces it. The browser would put the cursor in it. */
function selectOnFirstClick(event: MouseEvent & { currentTarget: HTMLInputElement }) {
  if (document.activeElement === event.currentTarget || event.button !== 0) return;
  event.preventDefault();
  event.currentTarget.focus();
}

/** The attributes of an input for a whole number. Its type is text, as pasted numbers may have spaces or commas. */
export const NUMERIC_INPUT = {
  type: "text",
  inputMode: "numeric",
  autocomplete: "off",
  onMouseDown: selectOnFirstClick,
  onFocus: ({ currentTarget }: { currentTarget: HTMLInputElement }) => currentTarget.select(),
} as const;

type SelectProps<Value extends string> = SelectHTMLAttributes<HTMLSelectElement> & {
  value: Value;
  /** The label of each value. */
  options: Record<Value, string>;
  onChoose: (value: Value) => void;
};

export function Select<Value extends string>({ options, onChoose, ...props }: SelectProps<Value>) {
  return (
    <select {...props} onChange={({ currentTarget }) => onChoose(currentTarget.value as Value)}>
      {Object.entries<string>(options).map(([value, label]) => (
        <option value={value}>{label}</option>
      ))}
    </select>
  );
}

type SyncedInputProps = InputHTMLAttributes<HTMLInputElement> & {
  syncedValue: number | bigint;
  inputRef?: RefObject<HTMLInputElement | null>;
  /** Whether `syncedValue` has yet to catch up with what the user typed. Without it, a focused input is never overwritten. */
  hasPendingEdit?: () => boolean;
};

/** An input that shows `syncedValue`. Unlike a controlled input, it does not overwrite what the user is typing. */
export function SyncedInput({ syncedValue, inputRef, hasPendingEdit = () => true, ...props }: SyncedInputProps) {
  const ownRef = useRef<HTMLInputElement>(null);
  const ref = inputRef ?? ownRef;
  useLayoutEffect(() => {
    const input = ref.current;
    if (!input) return;
    const isBeingEdited = document.activeElement === input && hasPendingEdit();
    // Setting the same value would remove a decimal point that the user has just typed.
    if (!isBeingEdited && input.value !== String(syncedValue)) input.value = String(syncedValue);
  });
  return <input {...props} ref={ref} />;
}
