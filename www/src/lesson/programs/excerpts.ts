// Cuts excerpts from the lesson's three C++ programs. A step finds its line of C++ by a substring, and shows the block
// around it. Blank lines separate blocks.
import binarySearch from "./binary-search.cpp?highlight";
import dynamicProgramming from "./dynamic-programming.cpp?highlight";
import randomOrder from "./random-order.cpp?highlight";

/** Maps C++ expressions to their values when the program gets to a line. The tests run the program to check them. */
type Values = Record<string, number | bigint>;

/** A piece of a line. Its kind, such as "keyword", decides its colour. */
type Token = { text: string; kind?: string };

/** A program's text, and the tokens of each of its lines without the indentation. */
export type HighlightedProgram = { program: string; tokens: Token[][] };

export type CodeExcerpt = {
  /** The whole program from which the lines come. */
  program: string;
  lines: string[];
  /** The tokens of each of `lines`. */
  tokens: Token[][];
  /** The index in `lines` of the line that the step is about. */
  markedLine: number;
  values: Values;
};

/** Returns the first block of a program that contains `substring`. */
function findExcerpt({ program, tokens }: HighlightedProgram, substring: string, values: Values): CodeExcerpt {
  const lines = program.split("\n");
  const found = lines.findIndex((line) => line.includes(substring));
  if (found < 0) throw new Error(`the program has no ${substring}`);
  // A program ends with a line break, so its last block is also followed by an empty line.
  const [start, end] = [lines.lastIndexOf("", found) + 1, lines.indexOf("", found)];
  return {
    program,
    lines: lines.slice(start, end),
    tokens: tokens.slice(start, end),
    markedLine: found - start,
    values,
  };
}

export const binarySearchExcerpt = (substring: string, values: Values) => findExcerpt(binarySearch, substring, values);
export const tableExcerpt = (substring: string, values: Values) => findExcerpt(dynamicProgramming, substring, values);
export const randomOrderExcerpt = (substring: string, values: Values) => findExcerpt(randomOrder, substring, values);
