// What the lesson's drawn pictures share. Their units grow with the lesson's text, so that a projector shows them large.
import type { ComponentChildren } from "preact";
import { numberWidth, text } from "../../draw/text";
import { plainText } from "../../text/numbers";

/** As in pictures.css. */
const TEXT_SIZE = 15;

export const svgPicture = (width: number, height: number, marks: ComponentChildren) => (
  <svg viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
    {marks}
  </svg>
);

/** Letters are narrower than digits, on the whole. */
export function textWidth(words: ComponentChildren) {
  const [numbers, others] = [plainText(words).match(/\d+/g) ?? [], plainText(words).replaceAll(/\d/g, "")];
  return (
    numbers.reduce((sum, number) => sum + numberWidth(number, TEXT_SIZE), 0) + 0.85 * numberWidth(others, TEXT_SIZE)
  );
}

/** Words that are centred on `x`, as far as the picture's `width` allows. */
export function centredLabel(x: number, y: number, words: ComponentChildren, width: number, classes = "") {
  const half = textWidth(words) / 2 + 1;
  return text(Math.max(half, Math.min(width - half, x)), y, plainText(words), `middle ${classes}`);
}

/** Of things in order of importance, those that get a place in a row without covering an earlier one. */
export function nonOverlapping<T>(things: T[], spanOf: (thing: T) => [from: number, to: number]) {
  const taken: number[][] = [];
  return things.filter((thing) => {
    const [from, to] = spanOf(thing);
    return !taken.some(([left, right]) => from < right && left < to) && taken.push([from, to]);
  });
}
