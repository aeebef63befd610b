// The gestures that zoom and pan the road. d3-zoom listens on this element, and the state says where the view is.
import { pointer, select } from "d3-selection";
import { type D3ZoomEvent, zoom as d3Zoom, zoomIdentity } from "d3-zoom";
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { layout, width, zoom } from "../../state/picture/road";
import { deepestZoom, panBy, setZoom, zoomAbout } from "../../state/picture/zoom";
import { clamp } from "../../util/clamp";
import { useMount } from "../common/hooks";
import { isWithin } from "../common/keys";
import { laneList } from "./Lanes";
import { cityUnder } from "./Road";

/** The most that one event of the wheel zooms, in doublings. A notch is a hundred times a touchpad's step. */
const NOTCH = 0.5;

/** Over the lanes, the wheel and one finger are for scrolling. */
function zooms(event: MouseEvent | TouchEvent) {
  const onRoad = isWithin(event, ".road-box");
  if ("touches" in event) return (onRoad && !cityUnder(event.touches[0])) || event.touches.length > 1;
  if (event.type === "wheel") return onRoad || event.ctrlKey;
  const onScrollbar = event.target === laneList.current;
  return event.button === 0 && !onScrollbar && !cityUnder(event) && (zoom.value.k > 1 || event.type === "dblclick");
}

/** A touchpad sends a pinch as small turns with Ctrl. */
const doublings = ({ deltaY, deltaMode, ctrlKey }: WheelEvent) =>
  clamp(-deltaY * (deltaMode ? 0.1 : 0.003) * (ctrlKey ? 7 : 1), -NOTCH, NOTCH);

function zoomed(this: Element, { transform, sourceEvent }: D3ZoomEvent<Element, unknown>) {
  if (!layout.value) return;
  const { left, right } = layout.value;
  if (sourceEvent?.type === "wheel") zoomAbout(transform.k, pointer(sourceEvent, this)[0]);
  else setZoom(transform.k, (transform.invertX(left) - left) / (right - left));
}

function panByWheel(event: WheelEvent) {
  // At either end of the zoom d3 lets the event go, and the browser would zoom the whole page.
  if (event.ctrlKey) return event.preventDefault();
  const sideways = event.shiftKey ? event.deltaX || event.deltaY : event.deltaX;
  if (zoom.value.k === 1 || (!event.shiftKey && Math.abs(sideways) <= Math.abs(event.deltaY))) return;
  event.preventDefault();
  panBy(sideways / width.value);
}

function listen(element: Element) {
  const behaviour = d3Zoom().filter(zooms).wheelDelta(doublings).touchable(true).duration(0).clickDistance(4);
  const area = select(element).call(behaviour.on("zoom", zoomed)).on("wheel.pan", panByWheel, { passive: false });
  // Tells d3 where the view is, whatever moved it.
  return layout.subscribe((road) => {
    if (!road) return;
    const [{ left, right }, { k, from }] = [road, zoom.value];
    const start: [number, number] = [left, 0];
    const end: [number, number] = [right, 0];
    behaviour.extent([start, end]).translateExtent([start, end]);
    behaviour.scaleExtent([1, Math.max(k, deepestZoom(road))]);
    area.property("__zoom", zoomIdentity.translate(left - k * (left + from * (right - left)), 0).scale(k));
  });
}

export function Zoomable({ children }: { children: ComponentChildren }) {
  const area = useRef<HTMLDivElement>(null);
  useMount(() => (area.current ? listen(area.current) : undefined));
  return (
    <div id="zoomable" ref={area}>
      {children}
    </div>
  );
}
