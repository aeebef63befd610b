// The page's drawings have units of their own, so that they grow with the text. A unit is a sixteenth of a rem, which
// is one CSS pixel at the usual font size. Sizes in draw/ and in the picture's state are in these units.
// Views convert whatever they take from the browser or give to it.
import { signal } from "@preact/signals";

const UNITS_PER_REM = 16;

const pixelsPerUnit = signal(1);

export const toPixels = (units: number) => units * pixelsPerUnit.value;
export const toUnits = (pixels: number) => pixels / pixelsPerUnit.value;

export function setRootFontSize(pixels: number) {
  pixelsPerUnit.value = pixels / UNITS_PER_REM;
}
