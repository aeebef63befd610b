// Wraps the road and the lanes, and lets the wheel, a drag or a pinch zoom and pan them. d3-zoom recognises the
// gestures. The zoom itself is kept in the page's state, because buttons and keys change it too.

import { effect } from "@preact/signals";
import { pointer, select } from "d3-selection";
import { type D3ZoomEvent, zoom as d3Zoom, zoomIdentity } from "d3-zoom";
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import type { Layout } from "../../draw/layout";
import { layout, width, zoom } from "../../state/picture/road";
import { toPixels, toUnits } from "../../state/picture/units";
import { deepestZoom, panBy, setZoom, zoomAbout } from "../../state/picture/zoom";
import { clamp } from "../../util/clamp";
import { useMount } from "../common/hooks";
import { isWithin } from "../common/keys";
import { laneList } from "./Lanes";
import { draggableCityAt } from "./Road";

// Zoom by the wheel is measured in doublings of the scale.
const DOUBLINGS_PER_PIXEL = 0.003;
const DOUBLINGS_PER_LINE = 0.1;
/** One notch of a mouse wheel is about a hundred times a touchpad's step, so a single event is capped. */
const MAX_DOUBLINGS_PER_EVENT = 0.5;
/** Browsers report a pinch on a touchpad as very small wheel events with Ctrl held, so those are scaled up. */
const PINCH_FACTOR = 7;

/** A press that moves no more than this many pixels is still a click. */
const CLICK_DISTANCE = 4;

/** Whether d3-zoom should handle an event. Over the lanes, the wheel and a single finger scroll the list instead. */
function isZoomGesture(event: MouseEvent | TouchEvent) {
  const isOnRoad = isWithin(event, ".road-box");
  if ("touches" in event) {
    const isPinch = event.touches.length > 1;
    return isPinch || (isOnRoad && !draggableCityAt(event.touches[0]));
  }
  if (event.type === "wheel") return isOnRoad || event.ctrlKey;
  const isOnScrollbar = event.target === laneList.current;
  if (event.button !== 0 || isOnScrollbar || draggableCityAt(event)) return false;
  // A drag can pan only when the road is zoomed in. A double click can always zoom.
  return zoom.value.k > 1 || event.type === "dblclick";
}

function wheelDoublings({ deltaY, deltaMode, ctrlKey }: WheelEvent) {
  const perUnit = deltaMode === WheelEvent.DOM_DELTA_PIXEL ? DOUBLINGS_PER_PIXEL : DOUBLINGS_PER_LINE;
  const doublings = -deltaY * perUnit * (ctrlKey ? PINCH_FACTOR : 1);
  return clamp(doublings, -MAX_DOUBLINGS_PER_EVENT, MAX_DOUBLINGS_PER_EVENT);
}

/** d3-zoom works in the pointer's pixels, and not in the drawing's units. */
const endsInPixels = ({ left, right }: Layout) => [toPixels(left), toPixels(right)];

/** Copies d3-zoom's result into the state. */
function handleZoom(this: Element, { transform, sourceEvent }: D3ZoomEvent<Element, unknown>) {
  if (!layout.value) return;
  if (sourceEvent?.type === "wheel") {
    const [x] = pointer(sourceEvent, this);
    zoomAbout(transform.k, toUnits(x));
  } else {
    const [left, right] = endsInPixels(layout.value);
    const shareLeftOfView = (transform.invertX(left) - left) / (right - left);
    setZoom(transform.k, shareLeftOfView);
  }
}

/** Pans the road when the user scrolls sideways, or turns the wheel with Shift held. */
function handleWheel(event: WheelEvent) {
  // At the smallest and the largest zoom, d3-zoom ignores Ctrl with the wheel. The browser would then zoom the page.
  if (event.ctrlKey) return event.preventDefault();
  const pixels = event.shiftKey ? event.deltaX || event.deltaY : event.deltaX;
  const isSideways = event.shiftKey || Math.abs(pixels) > Math.abs(event.deltaY);
  if (zoom.value.k === 1 || !isSideways) return;
  event.preventDefault();
  panBy(toUnits(pixels) / width.value);
}

/** Starts to listen for gestures on an element. Returns a function that stops following the state. */
function attachZoom(element: Element) {
  const behaviour = d3Zoom()
    .filter(isZoomGesture)
    .wheelDelta(wheelDoublings)
    .touchable(true)
    .duration(0)
    .clickDistance(CLICK_DISTANCE)
    .on("zoom", handleZoom);
  const selection = select(element).call(behaviour).on("wheel.pan", handleWheel, { passive: false });

  // Whatever changes the zoom, d3-zoom must be told, so that the next gesture starts from there.
  return effect(() => {
    const road = layout.value;
    if (!road) return;
    const [left, right] = endsInPixels(road);
    const { k, from } = zoom.value;
    const start: [number, number] = [left, 0];
    const end: [number, number] = [right, 0];
    behaviour.extent([start, end]).translateExtent([start, end]);
    behaviour.scaleExtent([1, Math.max(k, deepestZoom(road))]);
    const unzoomedViewStart = left + from * (right - left);
    const transform = zoomIdentity.translate(left - k * unzoomedViewStart, 0).scale(k);
    // d3-zoom keeps its transform in this property. Calling `behaviour.transform` instead would fire a zoom event.
    selection.property("__zoom", transform);
  });
}

export function Zoomable({ children }: { children: ComponentChildren }) {
  const container = useRef<HTMLDivElement>(null);
  useMount(() => (container.current ? attachZoom(container.current) : undefined));
  return (
    <div id="zoomable" ref={container}>
      {children}
    </div>
  );
}
