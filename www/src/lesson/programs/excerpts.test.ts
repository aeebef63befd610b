import { expect, test } from "vitest";
import binarySearch from "./binary-search.cpp?highlight";
import dynamicProgramming from "./dynamic-programming.cpp?highlight";
import { binarySearchExcerpt } from "./excerpts";
import randomOrder from "./random-order.cpp?highlight";

const textOf = (tokens) => tokens.map(({ text }) => text).join("");

test("the tokens of every line spell that line", () => {
  for (const { program, tokens } of [binarySearch, dynamicProgramming, randomOrder]) {
    expect(tokens.map(textOf)).toEqual(program.split("\n").map((line) => line.trimStart()));
  }
});

test("an excerpt has the tokens of its own lines, each with its kind", () => {
  const { lines, tokens, markedLine } = binarySearchExcerpt("int mid", {});
  expect(tokens.map(textOf)).toEqual(lines.map((line) => line.trim()));
  expect(lines[markedLine]).toContain("int mid");
  const kinds = Object.fromEntries(tokens.flat().map(({ text, kind }) => [text, kind]));
  expect(kinds).toMatchObject({ while: "keyword", int: "type", 2: "literal", [lines[0]]: "comment" });
});
