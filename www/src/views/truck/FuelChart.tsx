// The open truck's chart, and moving its close-up along the route.
import { useRef } from "preact/hooks";
import type { Detail } from "../../../pkg/trucks.js";
import type { Chart } from "../../draw/chart";
import { chart, chartDrawing, moveCloseUp, resizeChart } from "../../state/picture/truck";
import { clamp } from "../../util/clamp";
import { useSize } from "../common/hooks";
import { isWithin, keyHandler } from "../common/keys";
import { Driver } from "./Drive";

/** The nearest leg that the close-up can be centred on without running off the route. */
function centred({ legs, allLegs }: Chart, leg: number) {
  const before = Math.floor(legs.length / 2);
  return clamp(leg, before, allLegs.length - legs.length + before);
}

/** On the route, the close-up goes to the pointer. On the close-up, the legs are pulled along. */
function drag(start: Chart, press: PointerEvent & { currentTarget: HTMLElement }) {
  const box = press.currentTarget;
  const { x, y } = box.getBoundingClientRect();
  const onRoute = press.clientY - y < start.levels.full;
  const legWidth = (start.scale.right - start.scale.left) / start.legs.length;
  function follow({ clientX }: PointerEvent) {
    const pointed = start.allLegs.findLastIndex(({ from }) => start.route.x(from) <= clientX - x);
    const pulled = centred(start, start.focus) + Math.round((2 * (press.clientX - clientX)) / legWidth);
    moveCloseUp(centred(start, onRoute ? pointed : pulled));
  }
  // A click on the close-up is left to its marks, until the pointer moves.
  box.onpointermove = (event) => {
    if (!event.buttons) box.onpointermove = null;
    else if (Math.abs(event.clientX - press.clientX) > 4) {
      box.setPointerCapture(event.pointerId);
      follow(event);
    }
  };
  if (onRoute && !isWithin(press, "[data-leg]")) follow(press);
}

function CloseUpSlider({ chart }: { chart: Chart }) {
  const { legs, allLegs, focus } = chart;
  const by = (steps: number) => () => moveCloseUp(centred(chart, centred(chart, focus) + steps));
  const arrows = { ArrowLeft: by(-1), ArrowDown: by(-1), ArrowRight: by(1), ArrowUp: by(1) };
  const jumps = { PageUp: by(-legs.length), PageDown: by(legs.length), Home: by(-Infinity), End: by(Infinity) };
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
      onKeyDown={keyHandler({ ...arrows, ...jumps })}
    />
  );
}

export function FuelChart({ detail }: { detail: Detail }) {
  const box = useRef<HTMLDivElement>(null);
  useSize(box, resizeChart);
  const movable = chart.value && chart.value.legs.length < chart.value.allLegs.length ? chart.value : undefined;
  return (
    <div
      id="charts"
      class={movable && "movable"}
      ref={box}
      onPointerDown={(press) => movable && press.button === 0 && drag(movable, press)}
    >
      <svg id="fuel" role="img" aria-label="The fuel in its tank along the road. Legs has the numbers.">
        {chartDrawing.value}
      </svg>
      {chart.value && <Driver detail={detail} chart={chart.value} />}
      {movable && <CloseUpSlider chart={movable} />}
    </div>
  );
}
