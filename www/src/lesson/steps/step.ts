// A step of the lesson is data: one view shows any of them.
import type { ComponentChildren } from "preact";
import type { Cell, Origin } from "../../../pkg/trucks.js";
import type { CodeExcerpt } from "../programs/excerpts";

export type Step = {
  /** Links hold it, so it never changes. */
  name: string;
  headline: ComponentChildren;
  sentences: ComponentChildren;
  picture: (width: number) => ComponentChildren;
  excerpt?: CodeExcerpt;
  /** If it shows the table. */
  tableHighlight?: TableHighlight;
};

/** The `cell` that a step is about, where that comes from, and the cells of its row whose last stops are listed.
 * While the table `isFilling`, the cells after that one are still empty. */
export type TableHighlight = { cell: Cell; origin?: Origin; stops?: Origin[]; isFilling?: boolean };
