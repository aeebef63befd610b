// Which legs the open truck's chart shows, and how wide each is.
import type { Detail, Leg, Trip } from "../../pkg/trucks.js";
import { clamp } from "../util/clamp";
import type { Scale } from "./scale";
import { scaleOf } from "./scale";
import { numberWidth } from "./text";

/** The chart holds as many legs as would each have this many pixels, so the longest has at least as many. */
const ROOMY = 150;
const MOST_LEGS = 5;
/** A route is shown whole if, at true scale, that leaves its binding leg this wide and every leg room for its length. */
const WIDE_ENOUGH = 124;

/** A leg on the chart. A stranded truck's last is the one that it cannot finish, and has nothing `left`. */
export type ShownLeg = Omit<Leg, "left"> & { left?: bigint };

export type CloseUp = {
  allLegs: ShownLeg[];
  /** Those that it shows. */
  legs: ShownLeg[];
  /** The index of the leg that it is centred on, if the route goes on both ways. */
  focus: number;
  /** Whether it shows the whole route. */
  isWholeRoute: boolean;
  scale: Scale;
};

export const legsOf = ({ legs, stall }: Trip): ShownLeg[] =>
  stall ? [...legs, { from: stall.city, to: stall.city + 1, km: stall.km, litres: stall.litres }] : legs;

/** The index of the leg that explains the trip: the binding one, or the one where it stalls. */
export const criticalLegIndex = ({ lane, trip }: Detail) =>
  trip.stall ? trip.legs.length : trip.legs.findIndex((leg) => leg.from === lane.binding[0]);

/** True to scale, unless a leg would then have no room for its length: each then gets that first. */
function widthsOf(legs: ShownLeg[], width: number): { widths: number[]; isTrue: boolean } {
  const total = legs.reduce((sum, { km }) => sum + km, 0);
  const room = (km: number) => Math.max(48, numberWidth(`${km} km`));
  const isTrue = legs.every(({ km }) => (width * km) / total >= room(km));
  const least = isTrue ? 0 : Math.min(width / legs.length, room(Math.max(...legs.map(({ km }) => km))));
  return { widths: legs.map(({ km }) => least + ((width - least * legs.length) * km) / total), isTrue };
}

export function closeUpOf(
  detail: Detail,
  positions: number[],
  { left, right, focus = criticalLegIndex(detail) }: { left: number; right: number; focus?: number },
): CloseUp {
  const [all, width] = [legsOf(detail.trip), right - left];
  const entire = widthsOf(all, width);
  const readable = entire.isTrue && entire.widths[criticalLegIndex(detail)] >= WIDE_ENOUGH;
  const shown = readable ? all.length : clamp(Math.floor(width / ROOMY), 1, Math.min(MOST_LEGS, all.length));
  const first = clamp(focus - Math.floor(shown / 2), 0, all.length - shown);
  const legs = all.slice(first, first + shown);

  const pixels = [left];
  for (const [at, pixelsWide] of widthsOf(legs, width).widths.entries()) pixels.push(pixels[at] + pixelsWide);
  const kms = [legs[0].from, ...legs.map(({ to }) => to)].map((city) => positions[city - 1]);
  const whole = first === 0 && legs[shown - 1].to === detail.lane.finish;
  return {
    allLegs: all,
    legs,
    focus: clamp(focus, 0, all.length - 1),
    isWholeRoute: whole,
    scale: scaleOf(positions, { kms, pixels, left, right }),
  };
}
