// The lesson: whether it is open, the place in it, and its numbers.
import { action, computed, effect, signal } from "@preact/signals";
import type { Cell, Lesson } from "../../pkg/trucks.js";
import { SAMPLE } from "../state/input/examples";
import { dismissMessage, showMessage } from "../state/message";
import { detail } from "../state/picture/truck";
import { callWorker } from "../state/solver/client";
import { isInputPending, summary } from "../state/solver/solution";
import type { Chapter, LessonChoices, LessonPosition } from "../storage/formats/view-state";
import { copyText } from "../util/clipboard";
import { allSteps } from "./steps/chapters";
import { stepNameForCell } from "./steps/table";

const BEGINNING: LessonPosition = { chapter: "search", step: "problem", truck: 0, seed: 1 };

export const isLessonOpen = signal(false);
export const lessonPosition = signal(BEGINNING);
/** The numbers, and the choices that they are for. */
const fetched = signal<{ numbers: Lesson; choices: LessonChoices }>();
export const numbers = computed(() => fetched.value?.numbers);
/** The sample stands in where the page has no problem to show. */
export const isOnSample = computed(() => lessonPosition.value.onSample === true || !summary.value);

const steps = computed(() => (fetched.value ? allSteps(fetched.value.numbers, fetched.value.choices.seed) : []));

/** Another truck may lack the step, and then its chapter begins again. */
const stepIndex = computed(() => {
  const { chapter, step } = lessonPosition.value;
  const found = steps.value.findIndex((each) => each.chapter === chapter && each.name === step);
  return found < 0 ? steps.value.findIndex((each) => each.chapter === chapter) : found;
});
export const step = computed(() => steps.value.at(stepIndex.value));
export const isAtStart = computed(() => stepIndex.value <= 0);
export const isAtEnd = computed(() => stepIndex.value === steps.value.length - 1 && !isAtStart.value);

/** Text, so that a mere turn of the step is no change. */
const wanted = computed(() => {
  const { truck, seed, cell } = lessonPosition.value;
  return JSON.stringify({ truck, seed, cell, onSample: isOnSample.value } satisfies LessonChoices);
});

let fetching: Promise<unknown> = Promise.resolve();

/** One call is out at a time, so a held key builds no backlog. */
async function fetchNumbers() {
  if (!isLessonOpen.value || isInputPending.value || JSON.stringify(fetched.value?.choices) === wanted.value) return;
  const choices: LessonChoices = JSON.parse(wanted.value);
  const numbers = await callWorker((worker) =>
    choices.onSample ? worker.lessonOn(SAMPLE, choices) : worker.lesson(choices),
  );
  if (numbers) fetched.value = { numbers, choices };
}

/** A key that is pressed before the numbers have come waits for them. */
function inTurn(work: () => unknown) {
  const turn = fetching.then(work);
  // A failure is left to be reported, and does not hold up the next turn.
  fetching = new Promise((over) => turn.finally(() => over(undefined)));
}

effect(() => {
  if (isLessonOpen.value && !isInputPending.value && wanted.value) inTurn(fetchNumbers);
});

summary.subscribe(() => {
  fetched.value = undefined;
  inTurn(fetchNumbers);
});

function moveTo(changes: Partial<LessonPosition>) {
  dismissMessage();
  lessonPosition.value = { ...lessonPosition.value, ...changes };
}

/** For a new input, which a link may open in the lesson. */
export function resetLesson(linked?: LessonPosition) {
  fetched.value = undefined;
  lessonPosition.value = linked ?? BEGINNING;
  isLessonOpen.value = linked !== undefined;
}

/** The truck that was open on the page when the lesson was last opened. */
let lastOpened: number | undefined;

/** On the open truck. With the same one as last time, it goes on where it was left. */
export const openLesson = action(() => {
  const truck = detail.value?.lane.truck ?? 0;
  dismissMessage();
  if (truck !== lastOpened || lessonPosition.value === BEGINNING) resetLesson({ ...BEGINNING, truck });
  lastOpened = truck;
  isLessonOpen.value = true;
});

export const closeLesson = action(() => {
  dismissMessage();
  isLessonOpen.value = false;
});

export const turnBy = (by: number) =>
  inTurn(() => {
    const next = steps.value[stepIndex.value + by];
    if (next) moveTo({ chapter: next.chapter, step: next.name });
  });

export const turnTo = (chapter: Chapter) => inTurn(() => moveTo({ chapter, step: "" }));

export const follow = (truck: number, onSample = lessonPosition.value.onSample) =>
  moveTo({ truck, onSample, cell: undefined });

export function chooseCell(cell: Cell) {
  const corner = numbers.value?.table.corner;
  // The first steps are about any cell, and the later ones about a row or the truck's own cell.
  const stays = step.value?.name === "table" || (step.value?.name === "last stop" && cell.refuels > 0);
  const name = stays ? step.value?.name : stepNameForCell(cell);
  moveTo({ cell: [cell.refuels, cell.city, corner?.refuels ?? 0, corner?.city ?? 0], step: name });
}

export const shuffleAgain = () => moveTo({ seed: (lessonPosition.value.seed + 1) >>> 0 });

export async function copyProgram(program: string) {
  showMessage(
    (await copyText(program)) ? "The program is on your clipboard." : "The browser did not let the page copy it.",
  );
}
