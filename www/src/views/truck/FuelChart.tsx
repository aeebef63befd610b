// The chart of the fuel in the open truck's tank along its route. If the route has too many legs to fit, the chart is a
// close-up of a few, under an overview of the whole route. The user can move the close-up with the pointer or the keys.

import { useRef } from "preact/hooks";
import type { Detail } from "../../../pkg/trucks.js";
import type { Chart } from "../../draw/chart";
import { chart, chartDrawing, moveCloseUp, resizeChart } from "../../state/picture/truck";
import { toUnits } from "../../state/picture/units";
import { clamp } from "../../util/clamp";
import { useDrawingSize } from "../common/hooks";
import { isWithin, keyHandler } from "../common/keys";
import { ScaledSvg } from "../common/ScaledSvg";
import { MovingTruck } from "./Drive";

/** A press becomes a drag once the pointer has moved more than this many pixels. */
const DRAG_THRESHOLD = 4;
/** Dragging the close-up by the width of one leg moves it by this many legs. */
const DRAG_SPEED = 2;

/** Returns the index nearest to `leg` on which the close-up can be centred without passing an end of the route. */
function clampCentreLeg({ legs, allLegs }: Chart, leg: number) {
  const legsBeforeCentre = Math.floor(legs.length / 2);
  return clamp(leg, legsBeforeCentre, allLegs.length - legs.length + legsBeforeCentre);
}

/**
 * Follows the pointer after a press. On the overview, the close-up jumps to the leg under the pointer. On the close-up
 * itself, dragging scrolls the legs. `chart` stays as it was at the press.
 */
function startDrag(chart: Chart, press: PointerEvent & { currentTarget: HTMLElement }) {
  const container = press.currentTarget;
  const bounds = container.getBoundingClientRect();
  const isOnOverview = toUnits(press.clientY - bounds.y) < chart.levels.full;
  const legWidth = (chart.scale.right - chart.scale.left) / chart.legs.length;

  function followPointer({ clientX }: PointerEvent) {
    const legUnderPointer = chart.allLegs.findLastIndex(
      ({ from }) => chart.route.x(from) <= toUnits(clientX - bounds.x),
    );
    const legsDragged = Math.round((DRAG_SPEED * toUnits(press.clientX - clientX)) / legWidth);
    const centreLeg = isOnOverview ? legUnderPointer : clampCentreLeg(chart, chart.focus) + legsDragged;
    moveCloseUp(clampCentreLeg(chart, centreLeg));
  }

  // The pointer is captured only once it moves, so that a plain click still reaches the chart's marks.
  container.onpointermove = (event) => {
    const isReleased = event.buttons === 0;
    if (isReleased) {
      container.onpointermove = null;
    } else if (Math.abs(event.clientX - press.clientX) > DRAG_THRESHOLD) {
      container.setPointerCapture(event.pointerId);
      followPointer(event);
    }
  };
  if (isOnOverview && !isWithin(press, "[data-leg]")) followPointer(press);
}

/** An invisible slider over the chart, with which the keyboard moves the close-up. */
function CloseUpSlider({ chart }: { chart: Chart }) {
  const { legs, allLegs, focus } = chart;
  function moveBy(legCount: number) {
    const centreLeg = clampCentreLeg(chart, focus);
    moveCloseUp(clampCentreLeg(chart, centreLeg + legCount));
  }
  const handleKeyDown = keyHandler({
    ArrowLeft: () => moveBy(-1),
    ArrowDown: () => moveBy(-1),
    ArrowRight: () => moveBy(1),
    ArrowUp: () => moveBy(1),
    PageUp: () => moveBy(-legs.length),
    PageDown: () => moveBy(legs.length),
    Home: () => moveBy(-Infinity),
    End: () => moveBy(Infinity),
  });
  return (
    <div
      id="close-up-slider"
      role="slider"
      tabIndex={0}
      aria-label="Close-up along the route"
      aria-valuemin={1}
      aria-valuemax={allLegs.length}
      aria-valuenow={focus + 1}
      aria-valuetext={`city ${legs[0].from} to ${legs.at(-1)?.to}`}
      onKeyDown={handleKeyDown}
    />
  );
}

export function FuelChart({ detail }: { detail: Detail }) {
  const container = useRef<HTMLDivElement>(null);
  useDrawingSize(container, resizeChart);
  const hasHiddenLegs = chart.value && chart.value.legs.length < chart.value.allLegs.length;
  const movableChart = hasHiddenLegs ? chart.value : undefined;

  function handlePointerDown(event: PointerEvent & { currentTarget: HTMLElement }) {
    if (movableChart && event.button === 0) startDrag(movableChart, event);
  }

  return (
    <div id="charts" class={movableChart && "movable"} ref={container} onPointerDown={handlePointerDown}>
      <ScaledSvg
        id="fuel"
        role="img"
        aria-label="The fuel in its tank along the road. The button Legs shows the numbers."
      >
        {chartDrawing.value}
      </ScaledSvg>
      {chart.value && <MovingTruck detail={detail} chart={chart.value} />}
      {movableChart && <CloseUpSlider chart={movableChart} />}
    </div>
  );
}
