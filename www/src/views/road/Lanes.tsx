// The list of lanes. Only those in view exist.
import { computed } from "@preact/signals";
import { createRef } from "preact";
import { describeLane } from "../../draw/lane";
import type { Layout } from "../../draw/layout";
import { drawGrid } from "../../draw/road";
import { type DrawnLane, drawnLanes } from "../../state/picture/lanes";
import { moveInList } from "../../state/picture/list";
import { highlightedCities, layout, resizeRoad, zoom } from "../../state/picture/road";
import { offset, resizeList, rows, topDrawn, viewHeight } from "../../state/picture/scroll";
import { trial } from "../../state/picture/trial";
import { openDetail } from "../../state/picture/truck";
import { panBy } from "../../state/picture/zoom";
import { useAfterRender, useSize } from "../common/hooks";
import { keyHandler } from "../common/keys";
import { placeScrollbar, scrolled, scrollHeight, wheeled } from "./scrollbar";
import { TruckLane } from "./TruckLane";
import "./lanes.css";

export const laneList = createRef<HTMLDivElement>();

const openTruck = computed(() => openDetail.value?.lane.truck);
const isOpenTruckDrawn = computed(() => drawnLanes.value.some(({ lane }) => lane.truck === openTruck.value));
const isZoomed = computed(() => zoom.value.k > 1);

const length = computed(() => rows.value?.length);

/** Lanes stand at their distance from this row, which is near enough for a browser to place them exactly. */
const baseRow = computed(() => topDrawn.value - (topDrawn.value % 1000));

/** Whole device pixels keep the lines sharp. */
const lowered = (pixels: number) => ({
  transform: `translateY(${Math.round(pixels * devicePixelRatio) / devicePixelRatio}px)`,
});

const Row = ({ lane, row, drawing, layout }: DrawnLane & { layout: Layout }) => (
  <TruckLane
    {...{ lane, layout, drawing: drawing.value }}
    id={`lane-${lane.truck}`}
    data-truck={lane.truck}
    style={lowered((row - baseRow.value) * layout.rowHeight)}
    role="option"
    aria-label={describeLane(lane)}
    aria-description={lane.stall && `With ${trial.value?.litres} litres it is stuck in city ${lane.stall.city}`}
    aria-posinset={row + 1}
    aria-setsize={length.value}
    aria-selected={lane.truck === openTruck.value}
  />
);

/** A scroll moves them all as one, and draws only those that come into view. */
function Rows({ layout }: { layout: Layout }) {
  useAfterRender(() => placeScrollbar(laneList.current));
  return (
    <div role="presentation" style={lowered(baseRow.value * layout.rowHeight - offset.value)}>
      {drawnLanes.value.map((drawn) => (
        <Row key={drawn.lane.truck} {...drawn} layout={layout} />
      ))}
    </div>
  );
}

/** Lights a city or a leg down the whole picture. */
function Band({ layout }: { layout: Layout }) {
  const [from, to = from] = highlightedCities.value.map((city) => layout.clipX(layout.x(city)));
  const margin = highlightedCities.value.length === 1 ? 7 : 1;
  if (from === undefined) return null;
  return <div class="band" style={{ left: `${from - margin}px`, width: `${to - from + 2 * margin}px` }} />;
}

/** It stays in view, and holds the few real lanes. */
const Pane = () =>
  layout.value && (
    <div class="pane" role="presentation" style={{ maxHeight: `${viewHeight.value}px` }}>
      <svg class="grid-lines" aria-hidden="true" width={layout.value.width}>
        {!layout.value.compact && drawGrid(layout.value, screen.height * 4)}
      </svg>
      <Band layout={layout.value} />
      <Rows layout={layout.value} />
    </div>
  );

export function Lanes() {
  useSize(laneList, (width, height) => {
    resizeRoad(width);
    resizeList(height);
  });
  const keys = keyHandler({
    ArrowDown: () => moveInList({ steps: 1 }),
    ArrowUp: () => moveInList({ steps: -1 }),
    PageDown: () => moveInList({ pages: 1 }),
    PageUp: () => moveInList({ pages: -1 }),
    Home: () => moveInList({ pages: -Infinity }),
    End: () => moveInList({ pages: Infinity }),
    Enter: () => moveInList({}),
    ArrowLeft: isZoomed.value && (() => panBy(-0.2)),
    ArrowRight: isZoomed.value && (() => panBy(0.2)),
  });
  return (
    <div
      id="lanes"
      data-lanes
      ref={laneList}
      role="listbox"
      tabIndex={0}
      aria-label="Trucks"
      aria-activedescendant={isOpenTruckDrawn.value ? `lane-${openTruck.value}` : undefined}
      onKeyDown={keys}
      onScroll={scrolled}
      onWheel={wheeled}
    >
      <div role="presentation" style={{ height: `${scrollHeight.value}px` }}>
        <Pane />
      </div>
    </div>
  );
}
