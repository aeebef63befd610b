import type { ComponentChildren, HTMLAttributes } from "preact";
import type { Lane } from "../../../pkg/trucks.js";
import { laneTooltip } from "../../draw/lane";
import type { Layout } from "../../draw/layout";
import { nearestCity } from "../../draw/scale";
import { chooseTruck } from "../../state/picture/list";
import { zoomToLeg } from "../../state/picture/zoom";
import { Highlightable } from "../../text/highlight";
import { cityHighlightHandlers, type ElementMouseEvent } from "./pointer";

/** The stop or the leg that lies at `x` along a lane. */
function citiesAt(x: number, { start, stops, finish, stall }: Lane, layout: Layout) {
  if (layout.clipX(x) !== x) return;
  const path = [start, ...(stall ? [...stall.stops, stall.city] : [...stops, finish])];
  const nearest = nearestCity(layout, x);
  const stop = path.find((city) => Math.abs(layout.x(city) - x) < 8);
  if (stop) return [path.includes(nearest) ? nearest : stop];
  const to = path.findIndex((city) => layout.x(city) > x);
  return to > 0 && [path[to - 1], path[to]];
}

/** On a touch screen a lane's marks take no events, so the binding leg's box is asked. */
function isOnBindingLeg({ clientX, clientY, currentTarget }: ElementMouseEvent) {
  const box = currentTarget.querySelector("[data-leg]")?.getBoundingClientRect();
  return (
    box && clientX >= box.left - 3 && clientX <= box.right + 3 && clientY >= box.top - 1 && clientY <= box.bottom + 1
  );
}

type Props = HTMLAttributes<HTMLElement> & { lane: Lane; layout: Layout; drawing: ComponentChildren };

/** One truck's lane. A click opens the truck, and on its binding leg also zooms there. */
export function TruckLane({ lane, layout, drawing, ...attributes }: Props) {
  function clicked(event: ElementMouseEvent) {
    event.stopPropagation();
    if (isOnBindingLeg(event)) zoomToLeg(lane.binding);
    chooseTruck(lane.truck);
  }
  const events = { onClick: clicked, ...cityHighlightHandlers((x) => citiesAt(x, lane, layout)) };
  return (
    <Highlightable
      {...attributes}
      {...events}
      as="div"
      class="lane"
      subject={`truck:${lane.truck}`}
      title={laneTooltip(lane)}
    >
      <svg width={layout.width} height={layout.rowHeight} aria-hidden="true">
        {drawing}
      </svg>
    </Highlightable>
  );
}
