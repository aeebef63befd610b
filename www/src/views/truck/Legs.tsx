// The Legs panel: a table of the open truck's legs, with the length and the fuel of each. It opens scrolled to the
// binding leg, or to where the truck is stranded.

import { useLayoutEffect, useRef } from "preact/hooks";
import type { Detail } from "../../../pkg/trucks.js";
import { criticalLegIndex } from "../../draw/close-up";
import { Highlightable } from "../../text/highlight";
import { groupedNumber, isLongNumber, litresOrPercent } from "../../text/numbers";
import { describeLegEnd } from "../../text/truck";
import { afterRender } from "../common/hooks";
import { Named } from "../common/Named";

/** With a long tank, `litresOrPercent` gives shares of it. */
function headings(tank: bigint) {
  const fuel = isLongNumber(tank) ? "share of tank" : "litres";
  return ["leg", "km", `${fuel} used`, `${fuel} left`, "then the truck"];
}

function legRows(detail: Detail) {
  const { trip, lane } = detail;
  return trip.legs.map(({ from, to, km, litres, left }, index) => {
    const isBinding = !trip.stall && from === lane.binding[0];
    return (
      <Highlightable as="tr" subject={`city:${from}-${to}`} class={isBinding ? "binds" : ""}>
        <th scope="row">{`city ${from} to ${to}${isBinding ? " (binding leg)" : ""}`}</th>
        <td>{groupedNumber(km)}</td>
        <td>{litresOrPercent(litres, trip.tank, "")}</td>
        <td>{litresOrPercent(left, trip.tank, "")}</td>
        <td>{describeLegEnd(detail, index)}</td>
      </Highlightable>
    );
  });
}

function scrollToCriticalLeg(panel: HTMLElement, detail: Detail) {
  const rows = [...panel.querySelectorAll<HTMLElement>("tbody tr")];
  const row = rows[criticalLegIndex(detail)] ?? rows.at(-1);
  panel.scrollTop = (row?.offsetTop ?? 0) - panel.clientHeight / 2;
}

export function LegsPanel({ detail }: { detail: Detail }) {
  const panel = useRef<HTMLDivElement>(null);
  // The table is scrolled once for each trip, so that a later render does not undo the user's own scrolling.
  useLayoutEffect(() => afterRender(() => panel.current && scrollToCriticalLeg(panel.current, detail)), [detail]);
  return (
    <Named as="div" id="legs" class="panel" role="group" name="Its legs" tabIndex={0} ref={panel}>
      <table>
        <thead>
          <tr>
            {headings(detail.trip.tank).map((heading) => (
              <th>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>{legRows(detail)}</tbody>
      </table>
      {detail.trip.legs.length === 0 && <p class="sentence">It is stranded in the city where it starts.</p>}
    </Named>
  );
}
