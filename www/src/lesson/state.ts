// The state of the open lesson: the numbers that the worker computes for it, its steps, and moving between the steps.
import { computed } from "@preact/signals";
import type { Cell, Lesson } from "../../pkg/trucks.js";
import { isInputPending, summary } from "../state/current/solution";
import { SAMPLE } from "../state/input/examples";
import { showMessage } from "../state/message";
import { changeLessonPosition, isLessonOpen, lessonPosition } from "../state/picture/lesson-position";
import { callWorker } from "../state/solver/client";
import type { Chapter, LessonChoices } from "../storage/formats/view-state";
import { clamp } from "../util/clamp";
import { copyText } from "../util/clipboard";
import { linkedSignal } from "../util/linked-signal";
import { TaskQueue } from "../util/task-queue";
import { allSteps, CHAPTER_PROGRAMS } from "./steps/chapters";

/** The numbers from the worker, and the student's choices that they were computed for. */
const fetched = linkedSignal<{ numbers: Lesson; choices: LessonChoices } | undefined>({
  resetOn: () => [isInputPending.value, isLessonOpen.value],
  initial: () => undefined,
});
export const numbers = computed(() => fetched.value?.numbers);
/** The lesson uses the sample if the student chose it, or if the page has no solved input. */
export const isOnSample = computed(() => lessonPosition.value.onSample === true || !summary.value);

export const steps = computed(() => (fetched.value ? allSteps(fetched.value.numbers, fetched.value.choices.seed) : []));

/** If no step has this name or replaces it, as may be for another truck, the chapter starts again at its first step. */
const stepIndex = computed(() => {
  const { chapter, step } = lessonPosition.value;
  const inChapter = steps.value.filter((each) => each.chapter === chapter);
  const found =
    inChapter.find(({ name }) => name === step) ??
    inChapter.find(({ replaces }) => replaces?.test(step)) ??
    inChapter[0];
  return steps.value.indexOf(found);
});
export const step = computed(() => steps.value.at(stepIndex.value));
export const isAtStart = computed(() => stepIndex.value <= 0);
export const isAtEnd = computed(() => stepIndex.value === steps.value.length - 1 && !isAtStart.value);

/** Serialised, so that changing the step does not fetch again. */
const wantedChoices = computed(() => {
  const { truck, seed, cell } = lessonPosition.value;
  return JSON.stringify({ truck, seed, cell, onSample: isOnSample.value } satisfies LessonChoices);
});

/** Moves share this queue with fetches, so a key that is pressed before the numbers have arrived waits for them. */
const queue = new TaskQueue();

/** The choices whose numbers must be fetched, or undefined if nothing has to be fetched now. */
const missingChoices = computed(() => {
  const isUpToDate = JSON.stringify(fetched.value?.choices) === wantedChoices.value;
  return isLessonOpen.value && !isInputPending.value && !isUpToDate ? wantedChoices.value : undefined;
});

/** An exercise's progress belongs to the object with its numbers. So those objects stay, unless the exercise is another. */
function keepingExercises(numbers: Lesson, { truck, seed, onSample }: LessonChoices): Lesson {
  const { numbers: old, choices } = fetched.value ?? {};
  if (!old || !choices || choices.onSample !== onSample) return numbers;
  const { search, table } = choices.truck === truck ? old : numbers;
  const { firstTurns } = choices.seed === seed ? old : numbers;
  return { ...numbers, search, firstTurns, table: { ...numbers.table, exercise: table.exercise } };
}

async function fetchNumbers() {
  // This reads the latest choices, so a key that is held down does not build up a backlog of calls.
  if (!missingChoices.value) return;
  const choices: LessonChoices = JSON.parse(missingChoices.value);
  const numbers = await callWorker((worker) =>
    choices.onSample ? worker.lessonForText(SAMPLE, choices) : worker.lesson(choices),
  );
  if (numbers) fetched.value = { numbers: keepingExercises(numbers, choices), choices };
}

/** The open lesson runs this as an effect. */
export function fetchMissingNumbers() {
  if (missingChoices.value) queue.add(fetchNumbers);
}

/** Moves forward by `count` steps, or back if it is negative. */
export const moveBySteps = (count: number) =>
  queue.add(() => {
    const next = steps.value[stepIndex.value + count];
    if (next) changeLessonPosition({ chapter: next.chapter, step: next.name });
  });

export const openStep = (chapter: Chapter, step = "") => queue.add(() => changeLessonPosition({ chapter, step }));

export const followTruck = (truck: number) => changeLessonPosition({ truck, cell: undefined });

/** Switches the lesson to the sample, or to the user's own input. */
export const switchInput = (input: "sample" | "own") =>
  changeLessonPosition({
    truck: input === "own" ? (summary.value?.lessonTruck ?? 0) : 0,
    onSample: input === "sample",
    cell: undefined,
  });

/** Returns the cell that the user chose last. The table may not show it yet, if the worker is still computing it. */
function currentCell({ table: { chosen } }: Lesson): Cell {
  const [refuels, city] = lessonPosition.value.cell ?? [chosen.refuels, chosen.city];
  const isUpToDate = refuels === chosen.refuels && city === chosen.city;
  return (isUpToDate && step.value?.cell) || { refuels, city };
}

/** Chooses the cell that `change` makes of the current one or, if that is outside the table, the nearest one inside. */
export function chooseCell(change: (current: Cell) => Cell) {
  if (!numbers.value) return;
  const { lane, positions, table } = numbers.value;
  const { refuels, city } = change(currentCell(numbers.value));
  const cell = { refuels: clamp(refuels, 0, positions.length), city: clamp(city, lane.start + 1, positions.length) };
  const { corner } = table.parts[0];
  changeLessonPosition({ cell: [cell.refuels, cell.city, corner.refuels, corner.city] });
}

export const shuffleAgain = () => changeLessonPosition({ seed: (lessonPosition.value.seed + 1) % 2 ** 32 });

export async function copyProgram() {
  const { chapter, seed } = lessonPosition.value;
  const program = CHAPTER_PROGRAMS[chapter].replace("seed = 1;", `seed = ${seed};`);
  if (await copyText(program)) showMessage("The program is on your clipboard.");
  else showMessage("The browser did not let the page copy the program, so copy it from here.", [], program);
}
