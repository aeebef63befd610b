// What the pointer is at, along a sheet of the picture.
import { highlight } from "../../state/picture/road";

export type SheetEvent = MouseEvent & { currentTarget: Element };

export const along = ({ clientX, currentTarget }: SheetEvent) => clientX - currentTarget.getBoundingClientRect().left;

/** Handlers that light the cities which `citiesAt` finds under the pointer. Where it finds none, they stand aside. */
export function pointsAt(citiesAt: (x: number, event: SheetEvent) => number[] | false | undefined) {
  function pointed(event: SheetEvent) {
    const cities = citiesAt(along(event), event);
    if (!cities) return;
    event.stopPropagation();
    highlight(`city:${cities.join("-")}`);
  }
  return { onPointerMove: pointed, onPointerDown: pointed };
}
