import type { Lesson } from "../../../pkg/trucks.js";
import type { Chapter } from "../../storage/formats/view-state";
import { greedySteps } from "./greedy";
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

const inChapter = (chapter: Chapter, steps: Step[]) =>
  steps.map((step, at) => ({ ...step, chapter, number: at + 1, stepsInChapter: steps.length }));

/** Every step, from the first chapter to the last. */
export const allSteps = (lesson: Lesson, seed: number) => [
  ...inChapter("search", [...greedySteps(lesson), ...searchSteps(lesson)]),
  ...inChapter("slow", slowSteps(lesson)),
  ...inChapter("table", tableSteps(lesson)),
  ...inChapter("shuffle", shuffleSteps(lesson, seed)),
];
