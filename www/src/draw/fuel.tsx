// Draws the main part of the open truck's chart: a graph of the fuel in its tank, which falls along each leg and jumps
// back to full at each stop. Under the graph are the route and the numbers of its cities.
import type { Detail } from "../../pkg/trucks.js";
import { Highlightable } from "../text/highlight";
import { isLongNumber, percent, rounded } from "../text/numbers";
import { clamp } from "../util/clamp";
import { withoutOverlaps } from "./city-labels";
import { type ChartLeg, type CloseUp, legEnds } from "./close-up";
import { horizontalLines, LARGE_MARKS, path, spacedApart } from "./marks";
import { drawRoute } from "./route";
import type { Scale } from "./scale";
import { numberWidth, STRONG_FONT_SIZE, text, withTooltip } from "./text";

/** The y of a full tank, of an empty tank, of the route's line (the track), and of the city numbers. */
export type Levels = { full: number; empty: number; track: number; numbers: number };

export const levelsBetween = (top: number, bottom: number): Levels => ({
  full: top,
  empty: bottom - 51,
  track: bottom - 25,
  numbers: bottom - 3,
});

/** A label with letters and spaces is about this much narrower than one with as many digits. */
const LABEL_WIDTH_FACTOR = 0.92;
/** The rings of the other possible stops are at least this many units apart. */
const MIN_OPTION_DISTANCE = 13;

/** Writes the first of `choices` that fits under the middle of a leg. Writes nothing if none fits. */
function legLabel({ x, clipX }: Scale, leg: ChartLeg, y: number, choices: string[], classes: string) {
  const fromX = clipX(x(leg.from));
  const toX = clipX(x(leg.to));
  const fitting = choices.find((choice) => numberWidth(choice) * LABEL_WIDTH_FACTOR < toX - fromX - 2);
  return fitting ? text((fromX + toX) / 2, y, fitting, `middle ${classes}`) : undefined;
}

/** The falling line of one leg's fuel. */
type FuelLine = { startX: number; startY: number; endX: number; endY: number };

/** Writes how a leg ends, such as "arrives empty", at the empty level. An arrow points to where the fuel line ends. */
function outcomeLabel(outcome: string, line: FuelLine, { right }: Scale, { empty }: Levels, tone: string) {
  const y = empty - 4;
  const classes = `halo strong ${tone}`;
  const fitsOnRight = line.endX + numberWidth(outcome) < right;
  if (fitsOnRight) return text(line.endX + 6, y, `← ${outcome}`, classes);
  // On the left the label stands under the fuel line, and ends where that line comes down to its top. A line that
  // begins too low for that has the label above it.
  const labelTop = y - 14;
  if (line.startY > labelTop - 8) return text(line.endX + 5, labelTop, `${outcome} ↓`, `end ${classes}`);
  const shareAboveLabel = clamp((labelTop - line.startY) / (line.endY - line.startY), 0, 1);
  const endX = line.startX + shareAboveLabel * (line.endX - line.startX);
  return text(Math.max(endX, numberWidth(outcome) + 12), y, `${outcome} →`, `end ${classes}`);
}

/** Draws the fuel along one leg, and writes the leg's length under it. */
function drawLeg(leg: ChartLeg, { lane, trip: { tank, stall } }: Detail, scale: Scale, levels: Levels) {
  const { full, empty } = levels;
  const yOfFuel = (fuel: bigint) => empty - ((empty - full) * Number(fuel)) / Math.max(1, Number(tank));
  const formatFuel = (litres: bigint) => (isLongNumber(tank) ? percent(litres, tank) : `${rounded(litres)} L`);
  const fromX = scale.x(leg.from);
  const toX = scale.x(leg.to);
  const fuelLeft = leg.left ?? 0n;
  const runsDry = leg.left === undefined && stall !== undefined;
  const isBinding = !stall && leg.from === lane.binding[0];

  let tone = "";
  let outcome = "";
  if (runsDry) {
    tone = "bad";
    outcome = "no fuel";
  } else if (isBinding) {
    tone = "binds";
    outcome = fuelLeft === 0n ? "arrives empty" : `${formatFuel(fuelLeft)} left`;
  }

  const line: FuelLine = {
    startX: fromX,
    startY: yOfFuel(runsDry ? stall.fuel : tank),
    endX: runsDry ? fromX + ((toX - fromX) * Number(stall.fuel)) / Number(stall.litres) : toX,
    endY: yOfFuel(fuelLeft),
  };
  const slope = `M${fromX} ${line.startY}L${line.endX} ${line.endY}`;
  const refuelsAtEnd = (stall ?? lane).stops.includes(leg.to);
  const lengthChoices = [`${leg.km} km · ${formatFuel(leg.litres)}`, `${leg.km} km`];
  const lengthLabel = legLabel(scale, leg, empty + 13, lengthChoices, tone);
  return [
    path(`${slope}V${empty}H${fromX}z`, "fuel-area"),
    refuelsAtEnd && path(`M${toX} ${line.endY}V${full}`, "fuel thin"),
    path(slope, `fuel ${runsDry ? "lost" : tone}`),
    outcome && outcomeLabel(outcome, line, scale, levels, tone),
    lengthLabel && withTooltip(lengthLabel, `${leg.litres} litres`),
  ];
}

/** Writes the number of every stop, and of as many of the cities between the stops as fit. */
function drawCityNumbers({ legs, scale }: CloseUp, y: number, bindingCities: number[]) {
  const labelOf = (city: number) => ({ city, x: scale.x(city), width: numberWidth(city, STRONG_FONT_SIZE) });
  const stops = legEnds(legs);
  const between = legs.flatMap(({ from, to }) =>
    Array.from({ length: to - from - 1 }, (_, index) => labelOf(from + 1 + index)),
  );
  const gap = between.length > 40 ? 30 : 10;
  return withoutOverlaps(between, gap, stops.map(labelOf)).map(({ city, x }) => {
    const weight = stops.includes(city) ? " strong" : "";
    const tone = bindingCities.includes(city) ? " binds" : "";
    return text(x, y, city, `middle${weight}${tone}`);
  });
}

/** Draws a rectangle behind each leg and each stop. It is invisible until the user points at that leg or stop. */
function drawHighlightAreas({ legs, scale: { x } }: CloseUp, { full, track }: Levels) {
  const area = (subject: string, left: number, right: number) => (
    <Highlightable
      as="rect"
      class="spot"
      subject={subject}
      x={left}
      width={right - left}
      y={full}
      height={track + 10 - full}
    />
  );
  return [
    ...legs.map(({ from, to }) => area(`city:${from}-${to}`, x(from), x(to))),
    ...legEnds(legs).map((city) => area(`city:${city}`, x(city) - 7, x(city) + 7)),
  ];
}

/** A city at `x` where the truck could refuel instead of in the city `stop`. */
type Option = { x: number; stop: number };

/** Returns the other cities where the truck could refuel, as many as the close-up has room for. */
export function optionsOf({ earliestStops, lane }: Detail, { legs, scale }: CloseUp): Option[] {
  if (lane.stall) return [];
  const shownStops = legEnds(legs);
  const isClear = (x: number) => shownStops.every((stop) => Math.abs(scale.x(stop) - x) > LARGE_MARKS.refuel);
  return lane.stops.flatMap((stop, index) => {
    if (!legs.some(({ to }) => to === stop)) return [];
    const xs = scale.positions.slice(earliestStops[index] - 1, stop - 1).map(scale.xOfKm);
    return spacedApart(xs.filter(isClear), MIN_OPTION_DISTANCE).map((x) => ({ x, stop }));
  });
}

export function drawFuel(detail: Detail, closeUp: CloseUp, levels: Levels, options: Option[]) {
  const optionXs = options.map(({ x }) => x);
  const { lane } = detail;
  const { legs, scale } = closeUp;
  const firstCity = legs[0].from;
  const lastCity = legs[legs.length - 1].to;
  const tickXs = spacedApart(scale.positions.slice(firstCity - 1, lastCity).map(scale.xOfKm), 3);
  /** Moves the cities outside the close-up out of view. One that is very near an end would otherwise be drawn. */
  function x(city: number) {
    if (city < firstCity) return -Infinity;
    return city > lastCity ? Infinity : scale.x(city);
  }
  return (
    <g data-close-up="">
      {drawHighlightAreas(closeUp, levels)}
      {horizontalLines([[scale.left, scale.right]], levels.empty, "ticks")}
      {legs.flatMap((leg) => drawLeg(leg, detail, scale, levels))}
      {path(tickXs.map((tickX) => `M${tickX.toFixed(1)} ${levels.track - 5}v10`).join(""), "ticks")}
      {drawRoute(lane, { ...scale, x }, levels.track, { sizes: LARGE_MARKS, optionXs, isCloseUp: true })}
      {drawCityNumbers(closeUp, levels.numbers, lane.stall ? [] : lane.binding)}
    </g>
  );
}
