// The scrolling list of trucks under the road. Each truck has a row, called a lane, that shows its route. There may be
// hundreds of thousands, so the list is virtual: a tall empty element gives the scrollbar its length, and only the
// lanes in view are rendered.

import { computed } from "@preact/signals";
import { createRef } from "preact";
import { describeLane } from "../../draw/lane";
import type { Layout } from "../../draw/layout";
import { drawGrid } from "../../draw/road";
import { type DrawnLane, drawnLanes, trial } from "../../state/picture/lanes";
import { moveInList } from "../../state/picture/list";
import { hasOverlap, highlightedCities, layout, zoom } from "../../state/picture/road";
import { offset, resizePicture, rows, topDrawn, viewHeight } from "../../state/picture/scroll";
import { openDetail } from "../../state/picture/truck";
import { toPixels, toUnits } from "../../state/picture/units";
import { panBy } from "../../state/picture/zoom";
import { useAfterRender, useDrawingSize } from "../common/hooks";
import { keyHandler } from "../common/keys";
import { ScaledSvg } from "../common/ScaledSvg";
import { PinnedLane } from "./PinnedLane";
import { handleScroll, handleWheel, scrollHeight, syncScrollbar } from "./scrollbar";
import { TruckLane } from "./TruckLane";
import "./lanes.css";

/** The scrolling element of the list. Other views move the focus to it. */
export const laneList = createRef<HTMLDivElement>();

const openTruck = computed(() => openDetail.value?.lane.truck);
const isOpenTruckDrawn = computed(() => drawnLanes.value.some(({ lane }) => lane.truck === openTruck.value));
const isZoomed = computed(() => zoom.value.k > 1);
const truckCount = computed(() => layout.value?.summary.trucks ?? 1);
const rowCount = computed(() => rows.value?.length);

/** The left and right arrows pan the road by this share of its visible width. */
const PAN_SHARE = 0.2;

/**
 * Lanes are positioned relative to this row, which is always fewer than 1000 rows above the view. Relative to the first
 * row, the offsets would be too large for a browser to apply exactly.
 */
const baseRow = computed(() => topDrawn.value - (topDrawn.value % 1000));

/** Returns a style that moves an element down. It rounds to whole device pixels, which keeps lines sharp. */
const translateDown = (units: number) => ({
  transform: `translateY(${Math.round(toPixels(units) * devicePixelRatio) / devicePixelRatio}px)`,
});

const Row = ({ lane, row, drawing, layout }: DrawnLane & { layout: Layout }) => (
  <TruckLane
    lane={lane}
    layout={layout}
    drawing={drawing.value}
    id={`lane-${lane.truck}`}
    data-truck={lane.truck}
    style={translateDown((row - baseRow.value) * layout.rowHeight)}
    role="option"
    aria-label={describeLane(lane)}
    aria-description={lane.stall && `With ${trial.value?.litres} litres it is stranded in city ${lane.stall.city}`}
    aria-posinset={row + 1}
    aria-setsize={rowCount.value}
    aria-selected={lane.truck === openTruck.value}
  />
);

/** Scrolling moves this one container, so only the lanes that come into view have to be drawn. */
function Rows({ layout }: { layout: Layout }) {
  useAfterRender(() => syncScrollbar(laneList.current));
  return (
    <div role="presentation" style={translateDown(baseRow.value * layout.rowHeight - offset.value)}>
      {drawnLanes.value.map((drawn) => (
        <Row key={drawn.lane.truck} {...drawn} layout={layout} />
      ))}
    </div>
  );
}

/** A vertical band behind the lanes, at the highlighted city or leg. */
function HighlightBand({ layout }: { layout: Layout }) {
  const [from, to = from] = highlightedCities.value.map((city) => layout.clipX(layout.x(city)));
  // A single city has no width of its own, so it gets a wider margin.
  const margin = highlightedCities.value.length === 1 ? 7 : 1;
  if (from === undefined) return null;
  return (
    <div
      class="band"
      style={{ left: `${toPixels(from - margin)}px`, width: `${toPixels(to - from + 2 * margin)}px` }}
    />
  );
}

/** The grid lines and the band lie behind both the pinned lane and the list. */
const Background = () =>
  layout.value && (
    <>
      {/* The lines are longer than any list can be tall, so that a change of height needs no new drawing. */}
      <ScaledSvg class="grid-lines" aria-hidden="true" width={layout.value.width}>
        {!layout.value.compact && drawGrid(layout.value, screen.height * 4)}
      </ScaledSvg>
      <HighlightBand layout={layout.value} />
    </>
  );

/** This element sticks to the visible part of the list, and holds the lanes that are rendered. */
const Viewport = () =>
  layout.value && (
    <div class="lanes-viewport" role="presentation" style={{ maxHeight: `${toPixels(viewHeight.value)}px` }}>
      <Rows layout={layout.value} />
    </div>
  );

function EmptyListNote() {
  const isListComplete = rows.value?.ready === undefined;
  if (!isListComplete || rows.value?.length !== 0) return null;
  return <p class="quiet empty-list">No truck matches this filter.</p>;
}

export function Lanes() {
  // The road takes its width from the list, whose scrollbar makes it the narrower of the two, so that they line up.
  useDrawingSize(laneList, (width) =>
    resizePicture(width, toUnits(laneList.current?.parentElement?.clientHeight ?? 0)),
  );
  const handleKeyDown = keyHandler({
    ArrowDown: () => moveInList({ steps: 1 }),
    ArrowUp: () => moveInList({ steps: -1 }),
    PageDown: () => moveInList({ pages: 1 }),
    PageUp: () => moveInList({ pages: -1 }),
    Home: () => moveInList({ pages: -Infinity }),
    End: () => moveInList({ pages: Infinity }),
    Enter: () => moveInList({}),
    ArrowLeft: isZoomed.value && (() => panBy(-PAN_SHARE)),
    ArrowRight: isZoomed.value && (() => panBy(PAN_SHARE)),
  });
  return (
    <div id="lane-room" class={hasOverlap.value ? "zooms" : ""} style={{ "--trucks": truckCount.value }}>
      <Background />
      <PinnedLane />
      <div
        id="lanes"
        data-lanes
        ref={laneList}
        role="listbox"
        tabIndex={0}
        aria-label="Trucks"
        aria-activedescendant={isOpenTruckDrawn.value ? `lane-${openTruck.value}` : undefined}
        onKeyDown={handleKeyDown}
        onScroll={handleScroll}
        onWheel={handleWheel}
      >
        <div role="presentation" style={{ height: `${scrollHeight.value}px` }}>
          <Viewport />
        </div>
      </div>
      <EmptyListNote />
    </div>
  );
}
