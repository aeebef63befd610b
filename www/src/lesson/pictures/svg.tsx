// Helpers for the lesson's SVG pictures. A picture is scaled with the lesson's text, so that it is large on a
// projector. Its coordinates are pixels only at the smallest text size.
import type { ComponentChildren } from "preact";
import { withoutOverlaps } from "../../draw/city-labels";
import { numberWidth, text } from "../../draw/text";
import { plainText } from "../../text/numbers";
import { clamp } from "../../util/clamp";

const FONT_SIZE = 15;
/** An average letter is about this much narrower than a digit. */
const LETTER_WIDTH_FACTOR = 0.85;

/** Converts a size in a picture's pixels to a CSS length, for the pictures that are HTML. */
export const inEms = (pixels: number) => `${pixels / 16}em`;

/** The height of a one-line note under a picture. */
export const NOTE_HEIGHT = 24;

/**
 * Returns the size at which to draw a picture that needs `minHeight`. In a large room that size is smaller than the
 * room, so that the browser scales the picture up, and its text with it. It is scaled down only to fit `minWidth`.
 */
export function drawingSize(roomWidth: number, roomHeight: number, minHeight: number, minWidth = 0) {
  const wantedScale = clamp(Math.min(roomWidth / 600, roomHeight / minHeight), 1, 1.35);
  const scale = Math.min(wantedScale, roomWidth / minWidth);
  return { width: roomWidth / scale, height: roomHeight / scale };
}

export const svgPicture = (width: number, height: number, content: ComponentChildren) => (
  <svg viewBox={`0 0 ${width} ${height}`} aria-hidden="true" style={{ "--font-size": `${FONT_SIZE}px` }}>
    {content}
  </svg>
);

/** Draws a round dot. It is a rectangle with round corners, so that CSS can make it square in forced colours. */
export const dot = (x: number, y: number, radius: number, classes: string) => (
  <rect x={x - radius} y={y - radius} width={2 * radius} height={2 * radius} rx={radius} class={`dot ${classes}`} />
);

/** Estimates how wide a text is in a picture. */
export function textWidth(content: ComponentChildren) {
  const characters = plainText(content);
  const numbers: string[] = characters.match(/\d+/g) ?? [];
  const widthOfNumbers = numbers.reduce((sum, number) => sum + numberWidth(number, FONT_SIZE), 0);
  return widthOfNumbers + LETTER_WIDTH_FACTOR * numberWidth(characters.replaceAll(/\d/g, ""), FONT_SIZE);
}

/** Writes a text that is centred on `x`, unless it would then stick out of the picture. */
export function centredLabel(x: number, y: number, content: ComponentChildren, pictureWidth: number, classes = "") {
  const halfWidth = textWidth(content) / 2 + 1;
  return text(clamp(x, halfWidth, pictureWidth - halfWidth), y, plainText(content), `middle ${classes}`);
}

/** Writes those labels that fit in one line with clear gaps. The most important should come first. */
export function labelsInRow(labels: { x: number; label: string | number }[], y: number, pictureWidth: number) {
  const placed = labels.map(({ x, label }) => {
    const width = textWidth(label);
    return { label, width, x: clamp(x, width / 2, pictureWidth - width / 2) };
  });
  return withoutOverlaps(placed, FONT_SIZE).map(({ x, label }) => centredLabel(x, y, label, pictureWidth));
}
