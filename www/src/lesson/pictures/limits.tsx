// The verdicts on a limit on the length of a leg: too short, enough, or not known yet. One picture shows a row of limits
// with their verdicts.
import "./limits.css";

/** `shortUpTo` is the largest limit that is known to be too short, and `enoughFrom` the smallest that is known to be enough. */
type Bounds = { shortUpTo: number; enoughFrom: number };

export const VERDICTS = {
  short: { sign: "✕", words: "too short" },
  enough: { sign: "✓", words: "enough" },
  open: { sign: "?", words: "unknown" },
};

export function verdictOf(km: number, { shortUpTo, enoughFrom }: Bounds) {
  if (km <= shortUpTo) return "short";
  return km >= enoughFrom ? "enough" : "open";
}

/** The range is made up, so that it says nothing about any truck. */
const LIMITS = Array.from({ length: 15 }, (_, index) => index + 1);
const TRIED = 8;

const drawLimits = (bounds: Bounds, caption: string) => (
  <div class="limits">
    <p class="note">{caption}</p>
    <div>
      {LIMITS.map((km) => (
        <span class={`limit ${verdictOf(km, bounds)}${km === TRIED ? " tried" : ""}`}>
          <span class="box">
            {km} <span class="sign">{VERDICTS[verdictOf(km, bounds)].sign}</span>
          </span>
        </span>
      ))}
    </div>
  </div>
);

/** Draws the two things that one drive can show. */
export const drawBothOutcomes = () => (
  <div class="limit-cases">
    {drawLimits(
      { shortUpTo: 0, enoughFrom: TRIED },
      `If a truck arrives with a limit of ${TRIED} km, every larger limit is enough (✓).`,
    )}
    {drawLimits(
      { shortUpTo: TRIED, enoughFrom: Infinity },
      `If a truck does not arrive with a limit of ${TRIED} km, every smaller limit is too short (✕).`,
    )}
  </div>
);
