import { signal } from "@preact/signals";
import { createRef } from "preact";
import type { Layout } from "../../draw/layout";
import { roadSizes } from "../../draw/road";
import { whatIf } from "../../state/input/what-if";
import { highlight } from "../../state/picture/road";
import { Highlightable } from "../../text/highlight";
import { clamp } from "../../util/clamp";

const handle = createRef<HTMLDivElement>();
const chosen = signal(1);
export const isMovedByKeys = signal(false);

export function takeCity(city: number) {
  chosen.value = city;
  handle.current?.focus({ preventScroll: true });
  highlight(`city:${city}`);
}

function noteFocus() {
  isMovedByKeys.value = handle.current?.matches(":focus-visible") ?? false;
}

/** An unseen slider over the chosen city, which the keys move. It holds the focus while the road is redrawn. */
export function CityHandle({ layout }: { layout: Layout }) {
  const { positions } = layout;
  const city = Math.min(chosen.value, positions.length);
  function nudge(event: KeyboardEvent) {
    const km = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const next = { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity }[event.key];
    if (event.altKey || !(km || next)) return;
    event.preventDefault();
    const stride = event.shiftKey ? Math.max(10, (positions[positions.length - 1] - positions[0]) / 100) : 1;
    if (km) whatIf({ field: "position", of: city, value: km * stride, relative: true });
    if (next) takeCity(clamp(city + next, 1, positions.length));
  }
  const { y, height } = roadSizes(layout);
  return (
    <Highlightable
      as="div"
      id="city-handle"
      ref={handle}
      subject={`city:${city}`}
      style={{ left: `${layout.clipX(layout.x(city))}px`, bottom: `${height - y}px` }}
      role="slider"
      tabIndex={0}
      aria-label={`Position of city ${city}`}
      aria-describedby="city-keys"
      aria-valuemin={city > 1 ? positions[city - 2] + 1 : 0}
      aria-valuemax={(positions[city] ?? 2 ** 32) - 1}
      aria-valuenow={positions[city - 1]}
      aria-valuetext={`city ${city} at km ${positions[city - 1]}`}
      onKeyDown={nudge}
      onKeyUp={noteFocus}
      onFocus={noteFocus}
      onBlur={noteFocus}
    />
  );
}
