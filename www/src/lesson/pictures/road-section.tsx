// Lays out and draws the part of the road that runs along the bottom of many of the lesson's pictures. Every city that
// has its number on the road also has its position under it.
import { withoutOverlaps } from "../../draw/city-labels";
import { horizontalLines, path } from "../../draw/marks";
import { createScale } from "../../draw/scale";
import { text } from "../../draw/text";
import { clamp } from "../../util/clamp";
import { centredLabel, textWidth } from "./svg";

const SIDE_MARGIN = 24;
/** A section with up to this many cities gives each of them room for its number, if the picture is wide enough. */
const FEW_CITIES = 12;
/** In a section with more cities than this, only the ones that the picture is about are labelled. */
const MANY_CITIES = 24;
const CITY_RADIUS = 14;
/** Positions that do not fit side by side go in further rows, which are this far apart. */
const ROW_HEIGHT = 19;
const LABEL_GAP = 10;
/** The distance from the road's line to the bottom of the picture, if the positions take one row. */
export const HEIGHT_BELOW_ROAD = 42;

const circleWidth = (city: number) => Math.max(2 * CITY_RADIUS, textWidth(city) + 8);

/** Returns how many stretches of the road fit in a picture, if each needs this width and has a city at its ends. */
export const stretchesThatFit = (width: number, lastCity: number, stretchWidth = 0) =>
  Math.floor((width - 2 * SIDE_MARGIN) / Math.max(stretchWidth, circleWidth(lastCity) + 2));

/** Returns the x of each km. The distances are evened out only as far as it takes to make each `wantedWidth` wide. */
function spreadOut(kms: number[], width: number, wantedWidth: number) {
  const roadWidth = width - 2 * SIDE_MARGIN;
  const trueXs = kms.map((km) => (roadWidth * (km - kms[0])) / (kms[kms.length - 1] - kms[0]));
  const evenWidth = roadWidth / (kms.length - 1);
  const narrowest = Math.min(...trueXs.slice(1).map((x, index) => x - trueXs[index]));
  const evenness =
    narrowest < wantedWidth ? Math.min(1, (wantedWidth - narrowest) / Math.max(evenWidth - narrowest, 1e-9)) : 0;
  const xs = trueXs.map((x, index) => SIDE_MARGIN + (1 - evenness) * x + evenness * evenWidth * index);
  return { xs, isToScale: xs.every((x, index) => Math.abs(x - SIDE_MARGIN - trueXs[index]) < 1) };
}

type Position = { city: number; label: string; x: number; width: number; row: number };

/** Puts each position in the first row that has room. One of the `optional` cities is left out if it would add a row. */
function placePositions(cities: { city: number; label: string; x: number }[], optional: number[], width: number) {
  const placed: Position[] = [];
  for (const { city, label, x } of cities) {
    const labelWidth = textWidth(label);
    const position = { city, label, width: labelWidth, x: clamp(x, labelWidth / 2, width - labelWidth / 2), row: 0 };
    const touches = (other: Position) =>
      other.row === position.row && Math.abs(other.x - position.x) < (other.width + labelWidth) / 2 + LABEL_GAP;
    while (placed.some(touches)) position.row++;
    if (!optional.includes(city) || placed.some(({ row }) => row >= position.row)) placed.push(position);
  }
  return placed;
}

/**
 * Places the road from the first to the last of the `used` cities, which are those that the picture is about. The road
 * is to scale, unless two of them would then be closer together than `stretchWidth`, or than their numbers are wide.
 */
export function layOutRoadSection(positions: number[], used: number[], width: number, stretchWidth = 0) {
  const [first, last] = [Math.min(...used), Math.max(...used)];
  const cities = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const hasRoomForAll = cities.length <= Math.min(FEW_CITIES, stretchesThatFit(width, last, stretchWidth) + 1);
  const spread = cities.filter((city) => hasRoomForAll || used.includes(city));
  const kms = spread.map((city) => positions[city - 1]);
  const { xs, isToScale } = spreadOut(kms, width, Math.max(stretchWidth, circleWidth(last) + 2));
  const scale = createScale(positions, { kms, xs, left: 0, right: width });

  const circleOf = (city: number) => ({ city, x: scale.x(city), width: circleWidth(city) });
  const optional = cities.length <= MANY_CITIES ? cities.filter((city) => !spread.includes(city)) : [];
  const circles = withoutOverlaps(optional.map(circleOf), 0, spread.map(circleOf));
  const withUnitOn = (hasUnit: (city: number) => boolean) => {
    const labels = circles.map(({ city, x }) => ({
      city,
      x,
      label: `${positions[city - 1]}${hasUnit(city) ? " km" : ""}`,
    }));
    return placePositions(labels, optional, width);
  };
  const withUnits = withUnitOn(() => true);
  const haveUnitsRoom = withUnits.length === circles.length && withUnits.every(({ row }) => row === 0);
  const labels = haveUnitsRoom ? withUnits : withUnitOn((city) => city === last);
  return {
    positions,
    cities,
    width,
    x: scale.x,
    /** Returns the x of a point that may lie between two cities. A point past the section's end is put at that end. */
    xOfKm: (km: number) => Math.min(scale.x(last), scale.xOfKm(km)),
    isToScale,
    labels,
    heightBelow: HEIGHT_BELOW_ROAD + ROW_HEIGHT * Math.max(...labels.map(({ row }) => row)),
  };
}

export type RoadSection = ReturnType<typeof layOutRoadSection>;

/** Writes the positions, from the baseline `y` down. A line leads from its city to a position in a lower row. */
export function drawPositions({ labels, x, width }: RoadSection, y: number) {
  const lines = labels.map(({ city, row }) => (row > 0 ? `M${x(city)} ${y - 21}v${row * ROW_HEIGHT + 8}` : ""));
  return [
    path(lines.join(""), "ticks"),
    labels.map(({ label, x, row }) => centredLabel(x, y + row * ROW_HEIGHT, label, width, "position halo")),
  ];
}

/** `classOf` gives a city its look. */
export function drawRoadSection(section: RoadSection, y: number, classOf = (_city: number) => "") {
  const { cities, labels, x } = section;
  const drawCity = (city: number, width = circleWidth(city)) => (
    <g class={`city ${classOf(city)}`}>
      <rect x={x(city) - width / 2} y={y - CITY_RADIUS} width={width} height={2 * CITY_RADIUS} rx={CITY_RADIUS} />
      {text(x(city), y + 5, city, "strong middle")}
    </g>
  );
  return [
    path(cities.map((city) => `M${x(city).toFixed(1)} ${y - 5}v10`).join(""), "ticks"),
    horizontalLines([[x(cities[0]), x(cities[cities.length - 1])]], y, "road"),
    drawPositions(section, y + 35),
    labels.map(({ city }) => drawCity(city)),
  ];
}

/** Returns a warning to put under the picture, or false if the road is to scale. */
export const scaleNote = ({ isToScale }: RoadSection) => !isToScale && "The road is not drawn to scale.";
