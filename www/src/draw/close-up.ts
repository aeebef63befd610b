// Decides which legs the open truck's fuel chart shows, and how wide each is. A route can have hundreds of legs, so
// the chart often shows only a few of them: the "close-up".
import type { Detail, Leg, Trip } from "../../pkg/trucks.js";
import { clamp } from "../util/clamp";
import { createScale } from "./scale";
import { numberWidth } from "./text";

/** The close-up shows one leg for each so many units of its width, so its longest leg is at least this wide. */
const UNITS_PER_LEG = 150;
const MAX_LEGS = 5;
const MIN_LEG_WIDTH = 48;
/** A route with more legs is still shown whole, if it can be drawn to scale with its critical leg this wide. */
const MIN_CRITICAL_LEG_WIDTH = 124;

/** A leg on the chart. `left` is the fuel at its end, and is missing on the leg that a stranded truck cannot finish. */
export type ChartLeg = Omit<Leg, "left"> & { left?: bigint };

export type CloseUp = ReturnType<typeof layOutCloseUp>;

/** Returns the legs that a truck drives and, if it is stranded, the gap that it cannot cross. */
function chartLegs({ legs, stall }: Trip): ChartLeg[] {
  if (!stall) return legs;
  return [...legs, { from: stall.city, to: stall.city + 1, km: stall.km, litres: stall.litres }];
}

/** Returns the index of the leg that matters most: the binding leg, or the one that a stranded truck cannot finish. */
export const criticalLegIndex = ({ lane, trip }: Detail) =>
  trip.stall ? trip.legs.length : trip.legs.findIndex((leg) => leg.from === lane.binding[0]);

/** Returns the city where the first leg begins, followed by the city where each leg ends. */
export const legEnds = (legs: ChartLeg[]) => [legs[0].from, ...legs.map(({ to }) => to)];

/**
 * Shares `width` among the legs in proportion to their lengths. If a leg would then be too narrow for its label,
 * every leg first gets an equal base width, and only the rest is shared in proportion.
 */
function legWidths(legs: ChartLeg[], width: number): { widths: number[]; isToScale: boolean } {
  const lengths = legs.map(({ km }) => km);
  const totalKm = lengths.reduce((sum, km) => sum + km, 0);
  const labelWidth = (km: number) => Math.max(MIN_LEG_WIDTH, numberWidth(`${km} km`));
  const isToScale = lengths.every((km) => (width * km) / totalKm >= labelWidth(km));
  const baseWidth = isToScale ? 0 : Math.min(width / legs.length, labelWidth(Math.max(...lengths)));
  const sharedWidth = width - baseWidth * legs.length;
  return { widths: lengths.map((km) => baseWidth + (sharedWidth * km) / totalKm), isToScale };
}

/** Fits the legs around `focus` between the units `left` and `right`. */
export function layOutCloseUp(
  detail: Detail,
  positions: number[],
  { left, right, focus = criticalLegIndex(detail) }: { left: number; right: number; focus?: number },
) {
  const allLegs = chartLegs(detail.trip);
  const width = right - left;
  const ifAllShown = legWidths(allLegs, width);
  const allFit = ifAllShown.isToScale && ifAllShown.widths[criticalLegIndex(detail)] >= MIN_CRITICAL_LEG_WIDTH;
  const legCount = allFit
    ? allLegs.length
    : clamp(Math.floor(width / UNITS_PER_LEG), 1, Math.min(MAX_LEGS, allLegs.length));
  const firstIndex = clamp(focus - Math.floor(legCount / 2), 0, allLegs.length - legCount);
  const legs = allLegs.slice(firstIndex, firstIndex + legCount);

  const xs = [left];
  for (const legWidth of legWidths(legs, width).widths) xs.push(xs[xs.length - 1] + legWidth);
  const kms = legEnds(legs).map((city) => positions[city - 1]);
  return {
    allLegs,
    /** The legs that the close-up shows. */
    legs,
    /** The index in `allLegs` of the leg in the middle of the close-up. Near an end of the route it is off centre. */
    focus: clamp(focus, 0, allLegs.length - 1),
    isWholeRoute: firstIndex === 0 && legs[legCount - 1].to === detail.lane.finish,
    scale: createScale(positions, { kms, xs, left, right }),
  };
}
