// Writes the rules of chapter 3 in words and formulas, so that a student can follow them without reading the C++.
import type { ComponentChildren } from "preact";
import { sentence } from "../../text/numbers";
import { formula, withVariables } from "../steps/phrases";
import { inEms } from "./svg";
import "./rules.css";

/** The height of a rule's line. Its padding and the gap under it are together as high as one more line. */
const LINE_HEIGHT = 26;
const STYLE = { "--line-height": inEms(LINE_HEIGHT) };

export const ruleHeight = (lines: number) => LINE_HEIGHT * (lines + 1);

/** Writes an equation whose right side ends in the cost of a last stop. */
export const drawCostRule = (beginning: string) => (
  <p class="rule equation" style={STYLE}>
    {formula(beginning)}{" "}
    <code class="formula">
      max(<b class="before">best[r−1][j]</b>, <b class="last-leg">km[i]−km[j]</b>)
    </code>
  </p>
);

const drawList = (rules: ComponentChildren[]) => (
  <ol class="rule" style={STYLE}>
    {rules.map((rule) => (
      <li>{withVariables(rule)}</li>
    ))}
  </ol>
);

export const drawPointerRule = () =>
  drawList([
    "In each row, j begins at the start, and i goes from left to right.",
    sentence`While ${formula("cost(j + 1) < cost(j)")}, add 1 to j.`,
    sentence`Set ${formula("best[r][i] = cost(j)")}. Keep this j for the next i.`,
  ]);

export const drawWholeMethod = () =>
  drawList([
    "Put the trucks into groups, one for each start city.",
    "For one start at a time, fill rows 0 to n of the same table.",
    sentence`Each truck of that group needs ${formula("best[refuels][finish]")} × its litres per km.`,
    "The answer is the largest need. It takes a 64-bit number.",
  ]);
