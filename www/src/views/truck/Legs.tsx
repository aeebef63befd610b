import { useRef } from "preact/hooks";
import type { Detail } from "../../../pkg/trucks.js";
import { criticalLegIndex } from "../../draw/close-up";
import { Highlightable } from "../../text/highlight";
import { groupedNumber, litresOrPercent } from "../../text/numbers";
import { describeStopWindow } from "../../text/truck";
import { useAfterRender } from "../common/hooks";

const HEADINGS = ["leg", "km", "litres burnt", "litres left", "then it"];

function rowsOf({ trip, windows, lane }: Detail) {
  return trip.legs.map(({ from, to, km, litres, left }, at) => {
    const stranded = trip.stall && (to === trip.stall.city ? "is stuck" : `refuels in city ${to}`);
    const binds = !trip.stall && from === lane.binding[0];
    return (
      <Highlightable as="tr" subject={`city:${from}-${to}`} class={binds ? "binds" : ""}>
        <th scope="row">{`city ${from} to ${to}${binds ? " (binding)" : ""}`}</th>
        <td>{groupedNumber(km)}</td>
        <td>{litresOrPercent(litres, trip.tank, "")}</td>
        <td>{litresOrPercent(left, trip.tank, "")}</td>
        <td>{stranded ?? (windows[at] ? ["refuels in ", describeStopWindow(windows[at])] : "arrives")}</td>
      </Highlightable>
    );
  });
}

/** The open truck's legs, scrolled to the one that explains its trip. */
export function Legs({ detail }: { detail: Detail }) {
  const box = useRef<HTMLDivElement>(null);
  const scrolledFor = useRef<Detail>(undefined);
  useAfterRender(() => {
    if (!box.current || scrolledFor.current === detail) return;
    scrolledFor.current = detail;
    const rows = [...box.current.querySelectorAll<HTMLElement>("tbody tr")];
    box.current.scrollTop =
      ((rows[criticalLegIndex(detail)] ?? rows.at(-1))?.offsetTop ?? 0) - box.current.clientHeight / 2;
  });
  return (
    <div id="legs" class="panel" role="group" aria-label="Its legs" tabIndex={0} ref={box}>
      <table>
        <thead>
          <tr>
            {HEADINGS.map((heading) => (
              <th>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>{rowsOf(detail)}</tbody>
      </table>
      {detail.trip.legs.length === 0 && <p class="sentence">It drives no leg: it is stuck where it starts.</p>}
    </div>
  );
}
