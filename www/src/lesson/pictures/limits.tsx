// Draws the range of a binary search as a row of boxes, one for each limit on the length of a leg. A box says whether
// its limit is too short, enough, or not known yet.
import { groupedNumber } from "../../text/numbers";
import { textWidth } from "./svg";
import "./limits.css";

type Limits = {
  /** The length of the route in km. The limits run from 1 to this. */
  route: number;
  /** The largest limit that is known to be too short. */
  shortUpTo: number;
  /** The smallest limit that is known to be enough. */
  enoughFrom: number;
  /** Names to write under some limits, such as "low" and "high". */
  named: Record<string, number>;
  /** Other limits to show if there is room. */
  extra?: number[];
  /** The limit that is being tried, which gets an outline. */
  tried?: number;
};

const MIN_BOX_WIDTH = 44;
/** The room for the "…" that stands for the limits left out between two boxes. */
const ELLIPSIS_WIDTH = 22;

/** Returns all the limits if they fit, and otherwise as many of the important ones as fit. */
function limitsToShow({ route, named, extra = [] }: Limits, width: number) {
  const boxWidth = Math.max(MIN_BOX_WIDTH, textWidth(route) + 16);
  if (route * boxWidth <= width) return Array.from({ length: route }, (_, index) => index + 1);
  const byImportance = [...new Set([...Object.values(named), ...extra, 1, route])];
  const inRange = byImportance.filter((km) => km >= 1 && km <= route);
  const maxBoxes = Math.max(3, Math.floor(width / (boxWidth + ELLIPSIS_WIDTH)));
  return inRange.slice(0, maxBoxes).sort((a, b) => a - b);
}

function statusOf(km: number, { shortUpTo, enoughFrom }: Limits) {
  if (km <= shortUpTo) return { tone: "short", sign: "✕" };
  return km >= enoughFrom ? { tone: "enough", sign: "✓" } : { tone: "open", sign: "?" };
}

export function drawLimits(limits: Limits, width: number) {
  const { shortUpTo, enoughFrom, named, tried } = limits;
  const shown = limitsToShow(limits, width);
  const boxes = shown.map((km, index) => {
    const { tone, sign } = statusOf(km, limits);
    const names = Object.keys(named).filter((name) => named[name] === km);
    const followsSkippedLimits = index > 0 && km > shown[index - 1] + 1;
    return [
      followsSkippedLimits && <span class="skipped">…</span>,
      <span class={`limit ${tone}${km === tried ? " tried" : ""}`}>
        <span class="box">
          {groupedNumber(km)} {sign}
        </span>
        <b>{names.join(" ")}</b>
      </span>,
    ];
  });
  const hasUnknownLimits = enoughFrom > shortUpTo + 1;
  return (
    <div class="limits">
      <p class="note">Limits in km: ✕ too short, ✓ enough{hasUnknownLimits && ", ? not known yet"}</p>
      <div>{boxes}</div>
    </div>
  );
}
