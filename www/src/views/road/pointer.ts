// Pointer helpers that the road and the lanes share. These drawings have no element for each city or leg, so
// what is under the pointer is worked out from its x coordinate.

import { highlight } from "../../state/picture/road";
import { toUnits } from "../../state/picture/units";

export type ElementMouseEvent = MouseEvent & { currentTarget: Element };

/** Returns the pointer's distance from the left edge of the element that handles the event, in the drawing's units. */
export const pointerX = ({ clientX, currentTarget }: ElementMouseEvent) =>
  toUnits(clientX - currentTarget.getBoundingClientRect().left);

/**
 * Returns pointer handlers that highlight the city, or the range between two cities, that `citiesAt` finds. If it finds
 * nothing, the event bubbles up to HighlightProvider, which highlights the element under the pointer.
 */
export function cityHighlightHandlers(citiesAt: (x: number, event: ElementMouseEvent) => number[] | undefined) {
  function handlePointer(event: ElementMouseEvent) {
    const cities = citiesAt(pointerX(event), event);
    if (!cities) return;
    event.stopPropagation();
    highlight(`city:${cities.join("-")}`);
  }
  return { onPointerMove: handlePointer, onPointerDown: handlePointer };
}
