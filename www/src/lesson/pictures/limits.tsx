// The limits that a search chooses from, in a row: too short, not yet known, and enough.
import { groupedNumber } from "../../text/numbers";
import { textWidth } from "./svg";

export type Limits = {
  /** They run from 1 to here. */
  route: number;
  shortUpTo: number;
  enoughFrom: number;
  /** Names to put under some. */
  named: Record<string, number>;
  /** Others to show if there is room. */
  near?: number[];
  tried?: number;
};

/** All the limits, or as many of the telling ones as fit. */
function shownOf({ route, named, near = [] }: Limits, width: number) {
  const box = Math.max(44, textWidth(route) + 16);
  if (route * box <= width) return Array.from({ length: route }, (_, at) => at + 1);
  const telling = [...new Set([...Object.values(named), ...near, 1, route])].filter((km) => km >= 1 && km <= route);
  return telling.slice(0, Math.max(3, width / (box + 22))).sort((a, b) => a - b);
}

export function drawLimits(limits: Limits, width: number) {
  const { shortUpTo, enoughFrom, named, tried } = limits;
  const shown = shownOf(limits, width);
  const boxes = shown.map((km, at) => {
    const [tone, sign] = km <= shortUpTo ? ["short", "✕"] : km >= enoughFrom ? ["enough", "✓"] : ["open", "?"];
    const names = Object.keys(named).filter((name) => named[name] === km);
    return [
      at > 0 && km > shown[at - 1] + 1 && <span class="skipped">…</span>,
      <span class={`limit ${tone}${km === tried ? " tried" : ""}`}>
        <span class="box">
          {groupedNumber(km)} {sign}
        </span>
        <b>{names.join(" ")}</b>
      </span>,
    ];
  });
  return (
    <div class="limits">
      <p class="note">Limits in km: ✕ too short, ✓ enough{enoughFrom > shortUpTo + 1 && ", ? not known yet"}</p>
      <div>{boxes}</div>
    </div>
  );
}
