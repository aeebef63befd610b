// The state of "Test your program": what the student's program printed for each test. It belongs to the program and not
// to an input, so it stays while the student looks at a test in the picture.
import { computed, signal } from "@preact/signals";
import { rust } from "../solver/rust";

export const programTests = computed(() => rust.value?.programTests() ?? []);

/** `isFinished` is false while the student may still be typing. The key is the test's index. */
export const outputs = signal<Record<number, { text: string; isFinished: boolean }>>({});

/** The verdict for each test. The first digits of a right number are wrong, so only "right" is said before the end. */
export const outputChecks = computed(() =>
  programTests.value.map((_, index) => {
    const { text = "", isFinished = false } = outputs.value[index] ?? {};
    const check = text.trim() ? rust.value?.checkOutput(index, text) : undefined;
    return isFinished || check?.verdict === "right" ? check : undefined;
  }),
);

export function setOutput(index: number, text: string, { isFinished }: { isFinished: boolean }) {
  outputs.value = { ...outputs.value, [index]: { text, isFinished } };
}
