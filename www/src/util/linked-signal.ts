// A signal that goes back to its initial value whenever other signals change.
import { computed, signal, untracked } from "@preact/signals";

type Options<T> = {
  /** Reads the signals that the value belongs to. When any of them changes, the value is reset. */
  resetOn: () => unknown;
  /** Gives the value at the start, and after each reset. Without it, that value is undefined. */
  initial?: () => T;
};

/**
 * Use this for state that must not outlive its cause, such as a note about the open truck. The reset is derived, so no
 * subscription has to write it, and no view ever sees the old value beside the new cause.
 */
export function linkedSignal<T>(options: Required<Options<T>>): { value: T };
export function linkedSignal<T>(options: Options<T>): { value: T | undefined };
export function linkedSignal<T>({ resetOn, initial }: Options<T>) {
  const current = computed(() => {
    resetOn();
    return signal(initial && untracked(initial));
  });
  // Readers depend on this one, so a reset that leaves the value as it was does not wake them.
  const value = computed(() => current.value.value);
  return {
    get value() {
      return value.value;
    },
    set value(next: T | undefined) {
      current.peek().value = next;
    },
  };
}
