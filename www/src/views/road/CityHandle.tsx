// Lets the keyboard move a city. An invisible slider sits over the selected city and takes the focus. The city's own
// shape could not keep the focus, because the road is redrawn after each move.

import { signal } from "@preact/signals";
import { createRef } from "preact";
import type { Layout } from "../../draw/layout";
import { ROAD_Y } from "../../draw/road";
import { finishGesture } from "../../state/input/history";
import { whatIf } from "../../state/input/what-if";
import { highlight } from "../../state/picture/road";
import { toPixels } from "../../state/picture/units";
import { Highlightable } from "../../text/highlight";
import { clamp } from "../../util/clamp";

/** Positions are unsigned 32-bit numbers, so each is below this. */
const POSITION_LIMIT = 2 ** 32;

const KM_BY_KEY: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
const CITIES_BY_KEY: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity };

const slider = createRef<HTMLDivElement>();
const selectedCity = signal(1);

/** Whether the slider has the focus and the user is using the keyboard. The picture then shows which keys work. */
export const hasKeyboardFocus = signal(false);

export function focusCity(city: number) {
  selectedCity.value = city;
  slider.current?.focus({ preventScroll: true });
  highlight(`city:${city}`);
}

function updateKeyboardFocus() {
  hasKeyboardFocus.value = slider.current?.matches(":focus-visible") ?? false;
}

/** The moves of a key that is held down are one gesture. */
function handleKeyUp({ key }: KeyboardEvent) {
  if (key in KM_BY_KEY) finishGesture();
  updateKeyboardFocus();
}

function handleBlur() {
  finishGesture();
  updateKeyboardFocus();
}

/** With Shift, a key moves a city by a hundredth of the road, and by at least 10 km. */
function largeStepKm(positions: number[]) {
  const roadLength = positions[positions.length - 1] - positions[0];
  return Math.max(10, roadLength / 100);
}

export function CityHandle({ layout }: { layout: Layout }) {
  const { positions } = layout;
  const city = Math.min(selectedCity.value, positions.length);
  // Cities are numbered from 1. A city must stay between its neighbours.
  const position = positions[city - 1];
  const minPosition = city > 1 ? positions[city - 2] + 1 : 0;
  const maxPosition = (positions[city] ?? POSITION_LIMIT) - 1;

  function handleKeyDown(event: KeyboardEvent) {
    const km = KM_BY_KEY[event.key];
    const cities = CITIES_BY_KEY[event.key];
    if (event.altKey || !(km || cities)) return;
    event.preventDefault();
    const factor = event.shiftKey ? largeStepKm(positions) : 1;
    if (km) whatIf({ field: "position", of: city, value: km * factor, relative: true });
    if (cities) focusCity(clamp(city + cities, 1, positions.length));
  }

  return (
    <Highlightable
      as="div"
      id="city-handle"
      ref={slider}
      subject={`city:${city}`}
      style={{ left: `${toPixels(layout.clipX(layout.x(city)))}px`, top: `${toPixels(ROAD_Y)}px` }}
      role="slider"
      tabIndex={0}
      aria-label={`Position of city ${city}`}
      aria-describedby="city-keys"
      aria-valuemin={minPosition}
      aria-valuemax={maxPosition}
      aria-valuenow={position}
      aria-valuetext={`city ${city} at km ${position}`}
      onKeyDown={handleKeyDown}
      onKeyUp={handleKeyUp}
      onFocus={updateKeyboardFocus}
      onBlur={handleBlur}
    />
  );
}
