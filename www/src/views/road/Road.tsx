// The road with its cities, which can be dragged along it.
import { createRef } from "preact";
import { useRef } from "preact/hooks";
import type { Layout } from "../../draw/layout";
import { drawRoad, roadSizes } from "../../draw/road";
import { nearestCity } from "../../draw/scale";
import { hasStrip } from "../../draw/strip";
import { isPartial } from "../../state/input/current";
import { whatIf } from "../../state/input/what-if";
import { highlightedCities, layout, setCityDragging } from "../../state/picture/road";
import { isWithin } from "../common/keys";
import { CityHandle, takeCity } from "./CityHandle";
import { cityHighlightHandlers, type ElementMouseEvent, pointerX } from "./pointer";
import { Strip } from "./Strip";

/** How near a press must be, in pixels. */
const GRIP = 15;

export const roadBox = createRef<HTMLDivElement>();
const sheet = createRef<SVGSVGElement>();

/** The city that a press would take hold of, or 0. */
export function cityUnder({ clientX, clientY }: MouseEvent | Touch) {
  const road = layout.value;
  if (isPartial.value || !road || !sheet.current) return 0;
  const { x, y } = sheet.current.getBoundingClientRect();
  const city = nearestCity(road, clientX - x);
  return Math.hypot(road.x(city) - (clientX - x), roadSizes(road).y - (clientY - y)) < GRIP ? city : 0;
}

function Cities({ layout }: { layout: Layout }) {
  const drag = useRef<{ pointer: number; city: number; grip: number; time: number }>(undefined);
  const pointing = cityHighlightHandlers((x, event) => {
    const city = nearestCity(layout, x);
    return !isWithin(event, "[data-city]") && Math.abs(layout.clipX(x) - layout.x(city)) < 10 && [city];
  });
  function release() {
    drag.current = undefined;
    setCityDragging(false);
  }
  function press(event: ElementMouseEvent & PointerEvent) {
    pointing.onPointerDown(event);
    const city = cityUnder(event);
    // A second finger makes it a pinch.
    if (drag.current || !city || event.button !== 0) return release();
    event.preventDefault();
    drag.current = { pointer: event.pointerId, city, grip: pointerX(event) - layout.x(city), time: Date.now() };
    event.currentTarget.setPointerCapture(event.pointerId);
    takeCity(city);
    setCityDragging(true);
  }
  function move(event: ElementMouseEvent & PointerEvent) {
    if (drag.current?.pointer !== event.pointerId) return pointing.onPointerMove(event);
    event.stopPropagation();
    const { city, grip, time } = drag.current;
    whatIf({ field: "position", of: city, value: layout.kmAt(pointerX(event) - grip) }, time);
  }
  const { positions } = layout;
  return (
    <svg
      ref={sheet}
      role="img"
      aria-label={`${positions.length} cities, from km ${positions[0]} to km ${positions.at(-1)}`}
      class={isPartial.value ? "" : "movable"}
      width={layout.width}
      height={roadSizes(layout).height}
      onPointerDown={press}
      onPointerMove={move}
      onLostPointerCapture={release}
    >
      {drawRoad(layout, highlightedCities.value)}
    </svg>
  );
}

/** The road stays while the next one is solved, as a city may be being moved. */
export function Road() {
  const last = useRef(layout.value);
  const shown = layout.value ?? last.current;
  last.current = shown;
  return (
    <div class={layout.value ? "road-box" : "road-box waiting"} ref={roadBox}>
      {shown && hasStrip(shown.summary) && <Strip layout={shown} />}
      {shown && <Cities layout={shown} />}
      {shown && !isPartial.value && <CityHandle layout={shown} />}
    </div>
  );
}
