// The lesson's three programs, and the lines of them that a step shows.
import binarySearch from "./binary-search.cpp?raw";
import dynamicProgramming from "./dynamic-programming.cpp?raw";
import randomOrder from "./random-order.cpp?raw";

/** C++ expressions, and what they are worth as the program comes to a line. The tests run it to see. */
export type Values = Record<string, number | bigint>;

export type CodeExcerpt = { program: string; lines: string[]; current: number; values: Values };

/** A function that gives the paragraph of the program in which some code first stands. */
const listingsOf =
  (program: string) =>
  (code: string, values: Values): CodeExcerpt => {
    const paragraph = program.split("\n\n").find((lines) => lines.includes(code));
    if (!paragraph) throw new Error(`the program has no ${code}`);
    const lines = paragraph.trimEnd().split("\n");
    return { program, lines, current: lines.findIndex((line) => line.includes(code)), values };
  };

export const binarySearchExcerpt = listingsOf(binarySearch);
export const tableExcerpt = listingsOf(dynamicProgramming);
export const randomOrderExcerpt = listingsOf(randomOrder);
