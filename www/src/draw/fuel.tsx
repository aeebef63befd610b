// The close-up of the open truck: the fuel on each leg, over its stops and the cities between them.
import type { Detail } from "../../pkg/trucks.js";
import { Highlightable } from "../text/highlight";
import { isLongNumber, percent, rounded } from "../text/numbers";
import { withoutOverlaps } from "./city-labels";
import type { CloseUp, ShownLeg } from "./close-up";
import { horizontalLines, path, spacedApart } from "./marks";
import { drawRoute } from "./route";
import type { Scale } from "./scale";
import { numberWidth, text, withTooltip } from "./text";

/** The heights of a full and an empty tank, of the track, and of the city numbers. */
export type Levels = { full: number; empty: number; track: number; numbers: number };

export const levelsBetween = (top: number, bottom: number): Levels => ({
  full: top,
  empty: bottom - 51,
  track: bottom - 25,
  numbers: bottom - 3,
});

/** Words in the middle of a leg: the first choice that fits. */
export function legLabel({ x, clipX: cut }: Scale, leg: number[], y: number, choices: string[], classes = "") {
  const [from, to] = leg.map((city) => cut(x(city)));
  const words = choices.find((words) => numberWidth(words) * 0.92 < to - from - 2);
  return words ? text((from + to) / 2, y, words, `middle ${classes}`) : undefined;
}

/** One leg's fuel, and its length under that. */
function drawLeg(leg: ShownLeg, { lane, trip: { tank, stall } }: Detail, scale: Scale, { full, empty }: Levels) {
  const level = (fuel: bigint) => empty - ((empty - full) * Number(fuel)) / Math.max(1, Number(tank));
  const amount = (litres: bigint) => (isLongNumber(tank) ? percent(litres, tank) : `${rounded(litres)} L`);
  const [from, to] = [scale.x(leg.from), scale.x(leg.to)];
  const lost = leg.left === undefined && stall;
  const binds = !stall && leg.from === lane.binding[0];
  const kind = lost ? "bad" : binds ? "binds" : "";

  const start = level(lost ? lost.fuel : tank);
  const [endX, endY] = lost
    ? [from + ((to - from) * Number(lost.fuel)) / Number(lost.litres), empty]
    : [to, level(leg.left ?? 0n)];
  const slope = `M${from} ${start}L${endX} ${endY}`;
  const fillsUp = !lost && leg.to < lane.finish && (leg.to !== stall?.city || stall.fuel === tank);
  const outcome = lost ? "runs dry" : binds && (leg.left === 0n ? "arrives empty" : `${amount(leg.left ?? 0n)} left`);
  // Just past where the fuel ends, if there is room; else above the line, or under it where it ends high.
  const isPastTheEnd = endX + 70 < to;
  const outcomeX = isPastTheEnd ? endX + 66 : to - 6;
  const aboveTheLine = Math.max(full + 11, start - 5);
  const outcomeY = endY > (full + empty) / 2 && !isPastTheEnd ? aboveTheLine : empty - 5;
  const label = legLabel(
    scale,
    [leg.from, leg.to],
    empty + 14,
    [`${leg.km} km · ${amount(leg.litres)}`, `${leg.km} km`],
    kind,
  );
  return [
    path(`${slope}V${empty}H${from}z`, "fuel-area"),
    fillsUp && path(`M${to} ${endY}V${full}`, "fuel thin"),
    path(slope, `fuel ${lost ? "lost" : kind}`),
    outcome && text(outcomeX, outcomeY, outcome, `end halo ${kind}`),
    label && withTooltip(label, `${leg.litres} litres`),
  ];
}

/** Every stop's number, and as many of the cities between them as fit. */
function drawNumbers({ legs, scale }: CloseUp, y: number, binding: number[]) {
  const label = (city: number) => ({ city, x: scale.x(city), width: numberWidth(city, 13) });
  const stops = [legs[0].from, ...legs.map(({ to }) => to)];
  const between = legs.flatMap(({ from, to }) =>
    Array.from({ length: to - from - 1 }, (_, at) => label(from + 1 + at)),
  );
  return withoutOverlaps(between, between.length > 40 ? 30 : 10, stops.map(label)).map(({ city, x }) =>
    text(x, y, city, `middle${stops.includes(city) ? " strong" : ""}${binding.includes(city) ? " binds" : ""}`),
  );
}

/** What lights up when a leg or a city is pointed at. */
function drawSpots({ legs, scale: { x } }: CloseUp, { full, track }: Levels) {
  const spot = (spot: string, from: number, to: number) => (
    <Highlightable
      as="rect"
      class="spot"
      subject={`city:${spot}`}
      x={from}
      width={to - from}
      y={full}
      height={track + 10 - full}
    />
  );
  const stops = [legs[0].from, ...legs.map(({ to }) => to)];
  return [
    ...legs.map(({ from, to }) => spot(`${from}-${to}`, x(from), x(to))),
    ...stops.map((city) => spot(`${city}`, x(city) - 7, x(city) + 7)),
  ];
}

export function drawFuel(detail: Detail, closeUp: CloseUp, levels: Levels) {
  const { lane, windows } = detail;
  const { legs, scale } = closeUp;
  const [first, last] = [legs[0].from, legs[legs.length - 1].to];
  const cities = spacedApart(scale.positions.slice(first - 1, last).map(scale.xOfKm), 3);
  const inSight = windows.filter(([earliest, latest]) => earliest >= first && latest <= last);
  // The cities beyond its ends are out of sight, however close they are.
  const x = (city: number) => (city < first ? -Infinity : city > last ? Infinity : scale.x(city));
  const route = drawRoute(lane, { ...scale, x }, levels.track, { windows: inSight, isCloseUp: true });
  return (
    <g data-close-up="">
      {drawSpots(closeUp, levels)}
      {horizontalLines([[scale.left, scale.right]], levels.empty, "ticks")}
      {legs.flatMap((leg) => drawLeg(leg, detail, scale, levels))}
      {path(cities.map((x) => `M${x.toFixed(1)} ${levels.track - 5}v10`).join(""), "ticks")}
      {route}
      {drawNumbers(closeUp, levels.numbers, lane.stall ? [] : lane.binding)}
    </g>
  );
}
