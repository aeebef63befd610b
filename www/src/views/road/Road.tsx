// The road with its cities, at the top of the picture. The user can drag a city along the road, which edits its
// position in the input.

import { createRef } from "preact";
import { useRef } from "preact/hooks";
import type { Layout } from "../../draw/layout";
import { drawRoad, ROAD_Y, roadHeight } from "../../draw/road";
import { nearestCity } from "../../draw/scale";
import { isPartial } from "../../state/current/shown-input";
import { cancelGesture, finishGesture } from "../../state/input/history";
import { whatIf } from "../../state/input/what-if";
import { highlightedCities, layout, setCityDragging } from "../../state/picture/road";
import { toUnits } from "../../state/picture/units";
import { useWindowEvents } from "../common/hooks";
import { isWithin } from "../common/keys";
import { ScaledSvg } from "../common/ScaledSvg";
import { CityHandle, focusCity } from "./CityHandle";
import { cityHighlightHandlers, type ElementMouseEvent, pointerX } from "./pointer";

/** A press within this many units of a city starts to drag it. */
const DRAG_RADIUS = 15;
/** A press is only a click until the pointer has moved more than this many units. */
const DRAG_THRESHOLD = 4;
/** A pointer within this many units to the left or right of a city highlights it. */
const HIGHLIGHT_DISTANCE = 10;

/** The element around the road. Other views scroll it into view. */
export const roadBox = createRef<HTMLDivElement>();
const roadSvg = createRef<SVGSVGElement>();

/** Returns the city that a press at this point would drag, or 0 if there is none. */
export function draggableCityAt({ clientX, clientY }: MouseEvent | Touch) {
  const road = layout.value;
  if (isPartial.value || !road || !roadSvg.current) return 0;
  const bounds = roadSvg.current.getBoundingClientRect();
  const x = toUnits(clientX - bounds.x);
  const y = toUnits(clientY - bounds.y);
  const city = nearestCity(road, x);
  const distance = Math.hypot(road.x(city) - x, ROAD_Y - y);
  return distance < DRAG_RADIUS ? city : 0;
}

type Drag = {
  pointerId: number;
  city: number;
  /** How many units to the right of the city the press was. Keeping this distance stops the city from jumping. */
  offsetX: number;
  pressX: number;
  /** Whether the pointer has moved far enough for a drag. */
  hasMoved?: boolean;
};

function RoadDrawing({ layout }: { layout: Layout }) {
  const drag = useRef<Drag>(undefined);

  const highlightHandlers = cityHighlightHandlers((x, event) => {
    // A city that has a shape of its own is highlighted by HighlightProvider.
    if (isWithin(event, "[data-city]")) return undefined;
    const city = nearestCity(layout, x);
    const distance = Math.abs(layout.clipX(x) - layout.x(city));
    return distance < HIGHLIGHT_DISTANCE ? [city] : undefined;
  });

  function endDrag() {
    finishGesture();
    drag.current = undefined;
    setCityDragging(false);
  }

  function handlePointerDown(event: ElementMouseEvent & PointerEvent) {
    highlightHandlers.onPointerDown(event);
    const city = draggableCityAt(event);
    // A press during a drag is a second finger, which turns the gesture into a pinch.
    if (drag.current || !city || event.button !== 0) return endDrag();
    event.preventDefault();
    const offsetX = pointerX(event) - layout.x(city);
    drag.current = { pointerId: event.pointerId, city, offsetX, pressX: pointerX(event) };
    event.currentTarget.setPointerCapture(event.pointerId);
    focusCity(city);
    setCityDragging(true);
  }

  function handlePointerMove(event: ElementMouseEvent & PointerEvent) {
    if (drag.current?.pointerId !== event.pointerId) return highlightHandlers.onPointerMove(event);
    event.stopPropagation();
    const { city, offsetX, pressX } = drag.current;
    if (Math.abs(pointerX(event) - pressX) > DRAG_THRESHOLD) drag.current.hasMoved = true;
    const km = layout.kmAt(pointerX(event) - offsetX);
    if (drag.current.hasMoved) whatIf({ field: "position", of: city, value: km });
  }

  function cancelDrag() {
    if (!drag.current) return;
    cancelGesture();
    endDrag();
  }

  useWindowEvents(["keydown"], ({ key }) => key === "Escape" && cancelDrag());

  const { positions } = layout;
  return (
    <ScaledSvg
      ref={roadSvg}
      role="img"
      aria-label={`${positions.length} cities, from km ${positions[0]} to km ${positions.at(-1)}`}
      class={isPartial.value ? "" : "movable"}
      width={layout.width}
      height={roadHeight(layout)}
      onPointerDown={handlePointerDown}
      onPointerMove={handlePointerMove}
      onPointerCancel={cancelDrag}
      onLostPointerCapture={endDrag}
    >
      {drawRoad(layout, highlightedCities.value)}
    </ScaledSvg>
  );
}

export function Road() {
  // There is no layout while an input is being solved. The previous road then stays mounted, though invisible, because
  // removing it would end a drag and lose the keyboard focus.
  const lastLayout = useRef(layout.value);
  const shown = layout.value ?? lastLayout.current;
  lastLayout.current = shown;
  return (
    <div class={layout.value ? "road-box" : "road-box waiting"} ref={roadBox} data-keep-in-place>
      {shown && <RoadDrawing layout={shown} />}
      {shown && !isPartial.value && <CityHandle layout={shown} />}
    </div>
  );
}
