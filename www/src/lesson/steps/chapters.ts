// Puts the lesson together: its four chapters, and the steps of each. The steps are built from the numbers that the
// solver has computed for the user's input, so how many there are depends on that input.
import type { Lesson } from "../../../pkg/trucks.js";
import type { Chapter } from "../../storage/formats/view-state";
import binarySearch from "../programs/binary-search.cpp?highlight";
import dynamicProgramming from "../programs/dynamic-programming.cpp?highlight";
import randomOrder from "../programs/random-order.cpp?highlight";
import { greedySteps } from "./greedy";
import { recapStep } from "./recap";
import { searchSteps } from "./search";
import { shuffleSteps } from "./shuffle";
import { slowSteps } from "./slow";
import type { Step } from "./step";
import { tableSteps } from "./table";

export const CHAPTER_TITLES: Record<Chapter, string> = {
  search: "1. Greedy and binary search",
  slow: "2. Why that is too slow",
  table: "3. Dynamic programming",
  shuffle: "4. Random order",
};

/** The C++ program that each chapter explains. */
export const CHAPTER_PROGRAMS: Record<Chapter, string> = {
  search: binarySearch.program,
  slow: binarySearch.program,
  table: dynamicProgramming.program,
  shuffle: randomOrder.program,
};

/** Adds to each step its chapter and its place there, for "Step 2 of 9". */
const inChapter = (chapter: Chapter, steps: Step[]) =>
  steps.map((step, index) => ({ ...step, chapter, number: index + 1, stepsInChapter: steps.length }));

/** Returns every step in order. `seed` is the seed of the shuffle in chapter 4. */
export const allSteps = (lesson: Lesson, seed: number) => [
  ...inChapter("search", [...greedySteps(lesson), ...searchSteps(lesson)]),
  ...inChapter("slow", slowSteps(lesson)),
  ...inChapter("table", tableSteps(lesson)),
  ...inChapter("shuffle", [...shuffleSteps(lesson, seed), recapStep(lesson)]),
];
