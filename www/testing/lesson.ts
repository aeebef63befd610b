// The lesson's real steps, for tests that open no browser.
import { allSteps } from "../src/lesson/steps/chapters";
import type { LessonChoices } from "../src/storage/formats/view-state";
import { plainText } from "../src/text/numbers";
import { lessonOf } from "../src/worker/lesson";
import { solve } from "./solver";

/** Every step of the lesson on this input, with its headline and sentences as plain text. */
export function stepsOn(input: string, chosen: Partial<LessonChoices> = {}) {
  const choices = { truck: 0, seed: 1, ...chosen };
  return allSteps(lessonOf(solve(input), choices), choices.seed).map((step) => ({
    ...step,
    headline: plainText(step.headline),
    sentences: plainText(step.sentences).replace(/\s/g, " "),
  }));
}
