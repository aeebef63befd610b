// Draws the range of a binary search as a row of boxes, one for each limit on the length of a leg. A box says whether
// its limit is too short, enough, or not known yet.
import type { ComponentChildren } from "preact";
import { groupedNumber } from "../../text/numbers";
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
  /** The limit that is being tried, which gets an outline. */
  tried?: number;
};

/** The height of the row, with its caption and two lines of names. */
export const LIMITS_HEIGHT = 128;
/** Up to this many limits get a box each. Of more, only the named ones and the two ends do. */
const MAX_BOXES = 16;

export const VERDICTS = {
  short: { sign: "✕", words: "too short" },
  enough: { sign: "✓", words: "enough" },
  open: { sign: "?", words: "unknown" },
};

export const LIMITS_KEY = "Limits in km: ✕\u00a0too short, ✓\u00a0enough, ?\u00a0unknown";

export function verdictOf(km: number, { shortUpTo, enoughFrom }: Pick<Limits, "shortUpTo" | "enoughFrom">) {
  if (km <= shortUpTo) return "short";
  return km >= enoughFrom ? "enough" : "open";
}

function limitsToShow({ route, named }: Limits) {
  if (route <= MAX_BOXES) return Array.from({ length: route }, (_, index) => index + 1);
  return [...new Set([1, ...Object.values(named), route])].sort((a, b) => a - b);
}

export function drawLimits(limits: Limits, caption: ComponentChildren = LIMITS_KEY) {
  const { named, tried } = limits;
  function drawBox(km: number, label: ComponentChildren) {
    const verdict = verdictOf(km, limits);
    const names = Object.keys(named).filter((name) => named[name] === km);
    return (
      <span class={`limit ${verdict}${km === tried ? " tried" : ""}`}>
        <span class="box">
          {label} <span class="sign">{VERDICTS[verdict].sign}</span>
        </span>
        <b translate={false}>{names.join(" ")}</b>
      </span>
    );
  }
  const shown = limitsToShow(limits);
  // One box with "…" stands for all the limits between two shown ones. They have the same verdict.
  const boxes = shown.map((km, index) => [
    index > 0 && km > shown[index - 1] + 1 && drawBox(km - 1, "…"),
    drawBox(km, groupedNumber(km)),
  ]);
  return (
    <div class="limits">
      <p class="note">{caption}</p>
      <div>{boxes}</div>
    </div>
  );
}

/** Draws the two things that one drive can show. The range is made up, so that it says nothing about any truck. */
export function drawBothOutcomes() {
  const [route, tried] = [15, 8];
  const range = { route, named: { tried }, tried };
  return (
    <div class="limit-cases">
      {drawLimits(
        { ...range, shortUpTo: 0, enoughFrom: tried },
        `If a truck arrives with a limit of ${tried} km, every larger limit is enough (✓).`,
      )}
      {drawLimits(
        { ...range, shortUpTo: tried, enoughFrom: Infinity },
        `If a truck does not arrive with a limit of ${tried} km, every smaller limit is too short (✕).`,
      )}
    </div>
  );
}
