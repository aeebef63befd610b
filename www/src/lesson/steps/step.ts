// The type of one step of the lesson, which is like one slide. Steps are plain data, and views/Step.tsx shows any of
// them.
import type { ComponentChildren } from "preact";
import type { Cell, Origin } from "../../../pkg/trucks.js";
import type { CodeExcerpt } from "../programs/excerpts";

export type Step = {
  /** Identifies the step within its chapter. Shared links contain this name, so it must never change. */
  name: string;
  /** Matches the names of removed steps. An old link to one of those opens this step. */
  replaces?: RegExp;
  headline: ComponentChildren;
  sentences: ComponentChildren;
  /** Draws the picture so that it fills this much room. A unit is a sixteenth of the lesson's font size. */
  picture: (width: number, height: number) => ComponentChildren;
  /** The lines of C++ that are shown beside the picture. */
  excerpt?: CodeExcerpt;
  /** A step that has this shows the dynamic programming table above its picture. */
  tableHighlight?: TableHighlight;
};

export type TableHighlight = {
  /** The cell that the step is about. */
  cell: Cell;
  /** How that cell is computed. If this is given, the cells that it reads in the row above are tinted. */
  origin?: Origin;
  /** The cells of the same row whose best last stops are listed under the table. */
  stops?: Origin[];
  /** Whether the table is shown while it is being filled, with the cells after `cell` still empty. */
  isFilling?: boolean;
};
