import type { Layout } from "../../draw/layout";
import { drawStrip, STRIP_HEIGHT, stripSegments } from "../../draw/strip";
import { changeList, listOptions } from "../../state/picture/list";
import { highlightedCities } from "../../state/picture/road";
import { truckStats } from "../../state/solver/solution";
import { cityHighlightHandlers, type ElementMouseEvent, pointerX } from "./pointer";

/** The strip of binding legs. A click on a stretch lists its trucks. */
export function Strip({ layout }: { layout: Layout }) {
  const stretchAt = (x: number) => layout.inView(x) && stripSegments(layout).find(([, to]) => layout.x(to) >= x);
  function list(event: ElementMouseEvent) {
    const stretch = stretchAt(pointerX(event));
    if (stretch) changeList({ filter: "bound", city: stretch[0], lastCity: stretch[1] });
  }
  const { filter, city, lastCity } = listOptions.value;
  const lit = highlightedCities.value.length === 2 || filter !== "bound" ? highlightedCities.value : [city, lastCity];
  return (
    <svg
      id="strip"
      aria-hidden="true"
      width={layout.width}
      height={STRIP_HEIGHT}
      onClick={list}
      {...cityHighlightHandlers(stretchAt)}
    >
      {truckStats.value && drawStrip(truckStats.value, layout, lit)}
    </svg>
  );
}
