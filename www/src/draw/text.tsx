// Writes text in the SVG pictures, and estimates its width, so that a layout can be made before anything is drawn.
import type { ComponentChildren } from "preact";
import { digitGroups, MIN_GROUPED_DIGITS } from "../text/numbers";

/** The font sizes of plain text and of text with the class "strong". */
const FONT_SIZE = 12;
export const STRONG_FONT_SIZE = 13;
/** The space in units between two groups of digits in a long number. */
const GROUP_GAP = 3;
const LONG_NUMBERS = new RegExp(`\\d{${MIN_GROUPED_DIGITS},}`, "g");

/** Returns the width of a bold digit in ems. It is measured, because the page's font differs from system to system. */
function measureDigitWidth() {
  const context = document.createElement("canvas").getContext("2d");
  if (!context) return 0.7;
  context.font = `600 100px ${getComputedStyle(document.documentElement).fontFamily}`;
  return context.measureText("0").width / 100;
}

let digitWidth: number | undefined;

/** Returns the width in units of a number, as `text` writes it. Any other character is counted as a digit. */
export function numberWidth(value: number | bigint | string, fontSize = FONT_SIZE) {
  digitWidth ??= measureDigitWidth();
  const { length } = String(value);
  const gaps = length < MIN_GROUPED_DIGITS ? 0 : Math.floor((length - 1) / 3);
  return length * digitWidth * fontSize + gaps * GROUP_GAP;
}

/**
 * Returns an SVG text element. The digits of a long number are grouped by shifting them with `dx`, and not with spaces,
 * so that the number can still be copied and searched for.
 */
export function text(x: number, y: number, content: string | number | bigint, classes?: string) {
  const characters = String(content);
  const shifts = Array(characters.length).fill(0);
  for (const match of characters.matchAll(LONG_NUMBERS)) {
    let nextGroupStart = match.index;
    for (const group of digitGroups(match[0]).slice(0, -1)) {
      nextGroupStart += group.length;
      shifts[nextGroupStart] = GROUP_GAP;
    }
  }
  const dx = shifts.includes(GROUP_GAP) ? shifts.join(" ") : undefined;
  return (
    <text x={x} y={y} dx={dx} class={classes} font-size={classes?.includes("strong") ? STRONG_FONT_SIZE : FONT_SIZE}>
      {characters}
    </text>
  );
}

export function withTooltip(element: ComponentChildren, tooltip: string | false) {
  if (!tooltip) return element;
  return (
    <g>
      <title>{tooltip}</title>
      {element}
    </g>
  );
}
