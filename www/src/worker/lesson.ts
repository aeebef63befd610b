// The numbers that the lesson's steps show.
import { Session } from "../../pkg/trucks.js";
import type { LessonChoices } from "../storage/formats/view-state";
import { bytesOf } from "./sources";

export const lessonOf = (session: Session, { truck, seed, cell = [0, 0, 0, 0] }: LessonChoices) =>
  session.lesson(truck, seed, ...cell);

/** For an input that is not the page's. */
export function lessonOn(text: string, choices: LessonChoices) {
  const session = new Session(bytesOf({ text }));
  const lesson = lessonOf(session, choices);
  session.free();
  return lesson;
}
