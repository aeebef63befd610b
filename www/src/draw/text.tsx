// Words and numbers in the picture.
import type { ComponentChildren } from "preact";
import { digitGroups } from "../text/numbers";

const GROUP_GAP = 3;

/** A digit's width in ems, in this machine's boldest use of the page's font. */
const digitWidth = (() => {
  const context = document.createElement("canvas").getContext("2d");
  if (!context) return 0.7;
  context.font = `600 100px ${getComputedStyle(document.documentElement).fontFamily}`;
  return context.measureText("0").width / 100;
})();

export function numberWidth(value: number | bigint | string, size = 12) {
  const { length } = String(value);
  return length * digitWidth * size + (length < 5 ? 0 : Math.floor((length - 1) / 3) * GROUP_GAP);
}

/** Long numbers are grouped by nudging their digits, so the text itself stays bare. */
export function text(x: number, y: number, content: string | number | bigint, classes?: string) {
  const words = String(content);
  const dx = Array(words.length).fill(0);
  for (const { 0: number, index } of words.matchAll(/\d{5,}/g)) {
    let at = index;
    for (const group of digitGroups(number).slice(0, -1)) {
      at += group.length;
      dx[at] = GROUP_GAP;
    }
  }
  return (
    <text x={x} y={y} class={classes} dx={dx.includes(GROUP_GAP) ? dx.join(" ") : undefined}>
      {words}
    </text>
  );
}

/** Adds what shows on hover. */
export const withTooltip = (mark: ComponentChildren, title: string | false) =>
  title ? (
    <g>
      <title>{title}</title>
      {mark}
    </g>
  ) : (
    mark
  );
