// Writes the rules of chapter 3 in words and formulas, so that a student can follow them without reading the C++.
import { formula } from "../steps/phrases";
import { inEms } from "./svg";
import "./rules.css";

const largerOfBoth = () =>
  formula(
    <>
      max(<b class="before">best[r−1][j]</b>, <b class="last-leg">km[i]−km[j]</b>)
    </>,
  );

/** The height of a rule's line. Its padding and the gap under it are together as high as one more line. */
const LINE_HEIGHT = 26;
const STYLE = { "--line-height": inEms(LINE_HEIGHT) };

export const ruleHeight = (lines: number) => LINE_HEIGHT * (lines + 1);

export const drawCostRule = () => (
  <p class="rule equation" style={STYLE}>
    {formula("cost(j) =")} {largerOfBoth()}
  </p>
);

export const drawRecurrence = () => (
  <p class="rule equation" style={STYLE}>
    {formula("best[r][i] = min over j of")} {largerOfBoth()}
  </p>
);

export const drawPointerRule = () => (
  <ol class="rule" style={STYLE}>
    <li>
      In each row, <var>j</var> begins at the start, and <var>i</var> goes from left to right.
    </li>
    <li>
      While {formula("j + 1 < i")} and {formula("cost(j + 1) < cost(j)")}, add 1 to <var>j</var>.
    </li>
    <li>
      Set {formula("best[r][i] = cost(j)")}. Keep this <var>j</var> for the next <var>i</var>.
    </li>
  </ol>
);

export const drawWholeMethod = () => (
  <ol class="rule" style={STYLE}>
    <li>Put the trucks into groups, one for each start city.</li>
    <li>
      For one start at a time, fill rows 0 to <var>n</var> of the same table.
    </li>
    <li>Each truck of that group needs {formula("best[refuels][finish]")} × its litres per km.</li>
    <li>The answer is the largest need. It takes a 64-bit number.</li>
  </ol>
);
