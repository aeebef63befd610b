// Cuts excerpts from the lesson's three C++ programs. A step finds its line of C++ by a substring, and shows the block
// around it. Blank lines separate blocks.
import binarySearch from "./binary-search.cpp?raw";
import dynamicProgramming from "./dynamic-programming.cpp?raw";
import randomOrder from "./random-order.cpp?raw";

/** Maps C++ expressions to their values when the program gets to a line. The tests run the program to check them. */
type Values = Record<string, number | bigint>;

export type CodeExcerpt = {
  /** The whole program, which the user can copy. */
  program: string;
  lines: string[];
  /** The index in `lines` of the line that the step is about. */
  markedLine: number;
  values: Values;
};

/** Returns the first block of a program that contains `substring`. */
function findExcerpt(program: string, substring: string, values: Values): CodeExcerpt {
  const block = program.split("\n\n").find((candidate) => candidate.includes(substring));
  if (!block) throw new Error(`the program has no ${substring}`);
  const lines = block.trimEnd().split("\n");
  return { program, lines, markedLine: lines.findIndex((line) => line.includes(substring)), values };
}

export const binarySearchExcerpt = (substring: string, values: Values) => findExcerpt(binarySearch, substring, values);
export const tableExcerpt = (substring: string, values: Values) => findExcerpt(dynamicProgramming, substring, values);
export const randomOrderExcerpt = (substring: string, values: Values) => findExcerpt(randomOrder, substring, values);
