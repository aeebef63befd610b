// The bar chart above the road of a large input. It shows how many trucks have their binding leg on each segment of the
// road. A click on a segment filters the list to those trucks.

import type { Layout } from "../../draw/layout";
import { drawStrip, STRIP_HEIGHT, stripSegments } from "../../draw/strip";
import { changeList, listOptions } from "../../state/picture/list";
import { highlightedCities } from "../../state/picture/road";
import { pictureStats } from "../../state/solver/solution";
import { ScaledSvg } from "../common/ScaledSvg";
import { cityHighlightHandlers, type ElementMouseEvent, pointerX } from "./pointer";

export function Strip({ layout }: { layout: Layout }) {
  /** Returns the first and last city of the segment at `x`. */
  function segmentAt(x: number) {
    if (!layout.inView(x)) return undefined;
    return stripSegments(layout).find(([, lastCity]) => layout.x(lastCity) >= x);
  }

  function handleClick(event: ElementMouseEvent) {
    const segment = segmentAt(pointerX(event));
    if (segment) changeList({ filter: "bound", city: segment[0], lastCity: segment[1] });
  }

  // The segment that the list is filtered by stays highlighted, except while the user points at another range.
  const { filter, city, lastCity } = listOptions.value;
  const isPointingAtRange = highlightedCities.value.length === 2;
  const citiesToHighlight = filter === "bound" && !isPointingAtRange ? [city, lastCity] : highlightedCities.value;
  return (
    <ScaledSvg
      id="strip"
      aria-hidden="true"
      width={layout.width}
      height={STRIP_HEIGHT}
      onClick={handleClick}
      {...cityHighlightHandlers(segmentAt)}
    >
      {pictureStats.value && drawStrip(pictureStats.value, layout, citiesToHighlight)}
    </ScaledSvg>
  );
}
