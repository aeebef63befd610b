// The type of one step of the lesson, which is like one slide. Steps are plain data, and views/Step.tsx shows any of
// them.
import type { ComponentChildren } from "preact";
import type { Cell } from "../../../pkg/trucks.js";
import type { Chapter } from "../../storage/formats/view-state";
import type { CodeExcerpt } from "../programs/excerpts";

export type Step = {
  /** Identifies the step within its chapter. Shared links contain this name, so it must never change. */
  name: string;
  /** Matches the names of removed steps. An old link to one of those opens this step. */
  replaces?: RegExp;
  headline: ComponentChildren;
  /** What the outline calls the step, if its headline would give the answer of an exercise away. */
  title?: string;
  sentences: ComponentChildren;
  isExercise?: boolean;
  /** Offers a shorter way through the lesson, under the picture. */
  shortcut?: { words: string; link: string; chapter: Chapter };
  /** Draws the picture so that it fills this much room. A unit is a sixteenth of the lesson's font size. */
  picture: (width: number, height: number, chooseCell?: ChooseCell) => ComponentChildren;
  /** The lines of C++ that are shown beside the picture. */
  excerpt?: CodeExcerpt;
  /** The cell of chapter 3's table that the step is about, if the student can choose another one. */
  cell?: Cell;
};

/** Chooses a cell of chapter 3's table. `change` gets the cell that is chosen now, and returns the new one. */
export type ChooseCell = (change: (current: Cell) => Cell) => void;
