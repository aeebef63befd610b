// Gets the numbers that the lesson shows from the WebAssembly module. This code runs in the worker.

import { Session } from "../../pkg/trucks.js";
import type { LessonChoices } from "../storage/formats/view-state";
import { bytesOf } from "./sources";

/** Computes the lesson for a loaded problem. A cell of all zeros tells Rust that the student has chosen none. */
export const lessonOf = (session: Session, { truck, seed, cell = [0, 0, 0, 0] }: LessonChoices) =>
  session.lesson(truck, seed, ...cell);

/** Computes the lesson for another input, such as the sample, and leaves the page's loaded problem as it is. */
export function lessonForText(text: string, choices: LessonChoices) {
  const session = new Session(bytesOf({ text }));
  const lesson = lessonOf(session, choices);
  session.free();
  return lesson;
}
