// What the pointer is at, along a sheet of the picture.
import { highlight } from "../../state/picture/road";

export type ElementMouseEvent = MouseEvent & { currentTarget: Element };

export const pointerX = ({ clientX, currentTarget }: ElementMouseEvent) =>
  clientX - currentTarget.getBoundingClientRect().left;

/** Handlers that light the cities which `citiesAt` finds under the pointer. Where it finds none, they stand aside. */
export function cityHighlightHandlers(citiesAt: (x: number, event: ElementMouseEvent) => number[] | false | undefined) {
  function pointed(event: ElementMouseEvent) {
    const cities = citiesAt(pointerX(event), event);
    if (!cities) return;
    event.stopPropagation();
    highlight(`city:${cities.join("-")}`);
  }
  return { onPointerMove: pointed, onPointerDown: pointed };
}
