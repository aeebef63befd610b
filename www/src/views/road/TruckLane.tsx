// One truck's row in the picture. Pointing at it highlights the stop or the leg under the pointer. A click opens the
// truck's card. Where cities overlap, a click on the binding leg also zooms to that leg.

import type { ComponentChildren, HTMLAttributes } from "preact";
import type { Lane } from "../../../pkg/trucks.js";
import { laneTooltip } from "../../draw/lane";
import type { Layout } from "../../draw/layout";
import { nearestCity } from "../../draw/scale";
import { chooseTruck } from "../../state/picture/list";
import { hasOverlap } from "../../state/picture/road";
import { zoomToLeg } from "../../state/picture/zoom";
import { Highlightable } from "../../text/highlight";
import { ScaledSvg } from "../common/ScaledSvg";
import { cityHighlightHandlers, type ElementMouseEvent } from "./pointer";

/** A pointer within this many units of a stop highlights the stop, and not the leg beside it. */
const STOP_DISTANCE = 8;
/** A click may miss the binding leg by this many pixels. */
const CLICK_TOLERANCE = { x: 3, y: 1 };

/** Returns what lies at `x` on a lane: one city for a stop, or two for a leg. */
function citiesAt(x: number, { start, stops, finish, stall }: Lane, layout: Layout) {
  const isOnRoad = layout.clipX(x) === x;
  if (!isOnRoad) return undefined;
  // With a tried tank that is too small, the route ends in the city where the truck is stranded.
  const route = stall ? [start, ...stall.stops, stall.city] : [start, ...stops, finish];
  const nearbyStop = route.find((city) => Math.abs(layout.x(city) - x) < STOP_DISTANCE);
  if (nearbyStop) {
    // Several stops may be that close, so the nearest city is preferred if it is one of them.
    const nearest = nearestCity(layout, x);
    return [route.includes(nearest) ? nearest : nearbyStop];
  }
  const legEnd = route.findIndex((city) => layout.x(city) > x);
  return legEnd > 0 ? [route[legEnd - 1], route[legEnd]] : undefined;
}

/** Compares coordinates, because on a touch screen a lane's marks are never the target of an event (see lanes.css). */
function isOnBindingLeg({ clientX, clientY, currentTarget }: ElementMouseEvent) {
  const bounds = currentTarget.querySelector("[data-leg]")?.getBoundingClientRect();
  if (!bounds) return false;
  const isWithinX = clientX >= bounds.left - CLICK_TOLERANCE.x && clientX <= bounds.right + CLICK_TOLERANCE.x;
  const isWithinY = clientY >= bounds.top - CLICK_TOLERANCE.y && clientY <= bounds.bottom + CLICK_TOLERANCE.y;
  return isWithinX && isWithinY;
}

type Props = HTMLAttributes<HTMLElement> & { lane: Lane; layout: Layout; drawing: ComponentChildren };

export function TruckLane({ lane, layout, drawing, ...attributes }: Props) {
  function handleClick(event: ElementMouseEvent) {
    event.stopPropagation();
    if (hasOverlap.value && isOnBindingLeg(event)) zoomToLeg(lane.binding);
    chooseTruck(lane.truck);
  }
  return (
    <Highlightable
      {...attributes}
      {...cityHighlightHandlers((x) => citiesAt(x, lane, layout))}
      onClick={handleClick}
      as="div"
      class="lane"
      subject={`truck:${lane.truck}`}
      title={laneTooltip(lane)}
    >
      <ScaledSvg width={layout.width} height={layout.rowHeight} aria-hidden="true">
        {drawing}
      </ScaledSvg>
    </Highlightable>
  );
}
