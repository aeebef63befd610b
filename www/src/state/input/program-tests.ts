// The state of "Test your program": what the student's program printed for each test. It belongs to the program and not
// to an input, so it stays while the student looks at a test in the picture.
import { action, computed, signal } from "@preact/signals";
import { download } from "../../export/download";
import type { Recipe } from "../../storage/formats/view-state";
import { loadOutputs, type OutputsByTest, saveOutputs } from "../../storage/test-outputs";
import { callWorker } from "../solver/client";
import { rust } from "../solver/rust";

/** Each truck of this input needs a little more than the one before it, and a search for one passes every city. */
const SPEED_TEST: Recipe = { shape: "rising", cities: "400", trucks: "250000", seed: "1" };

export const programTests = computed(() => rust.value?.programTests() ?? []);
export const speedTestAnswer = computed(() => rust.value?.speedTestAnswer());

const outputsByTest = signal<OutputsByTest>(loadOutputs());
export const outputs = computed(() => programTests.value.map(({ text }) => outputsByTest.value[text] ?? ""));
/** The index of the test whose output was entered last, and whether the student may still be typing it. */
export const lastEntered = signal<{ index: number; isFinished: boolean }>();

/** The first digits of a right number are wrong, so an output that is being typed counts only once it is right. */
export const results = computed(() => {
  const all = rust.value?.judgeOutputs(outputs.value);
  const { index = 0, isFinished = true } = lastEntered.value ?? {};
  if (isFinished || all?.checks[index].verdict === "right") return all;
  return rust.value?.judgeOutputs(outputs.value.map((output, at) => (at === index ? "" : output)));
});

export const setOutput = action((index: number, output: string, { isFinished }: { isFinished: boolean }) => {
  outputsByTest.value = { ...outputsByTest.value, [programTests.value[index].text]: output };
  lastEntered.value = { index, isFinished };
  saveOutputs(outputsByTest.value);
});

export const clearOutputs = action(() => {
  outputsByTest.value = {};
  lastEntered.value = undefined;
  saveOutputs({});
});

export const downloadTest = (index: number) =>
  download(`test-${index + 1}.txt`, new Blob([programTests.value[index].text], { type: "text/plain" }));

export async function downloadSpeedTest() {
  const bytes = await callWorker((worker) => worker.generate(SPEED_TEST));
  if (bytes) download("speed-test.txt", new Blob([bytes], { type: "text/plain" }));
}
