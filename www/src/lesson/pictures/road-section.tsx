// Lays out and draws the part of the road that runs along the bottom of many of the lesson's pictures, with the numbers
// and positions of its cities.
import { horizontalLines, path } from "../../draw/marks";
import { text } from "../../draw/text";
import { labelsInRow, nonOverlapping, textWidth } from "./svg";

const SIDE_MARGIN = 24;
/** A section with up to this many cities is distorted as far as needed to give each city room for its number. */
const FEW_CITIES = 12;
/** Two neighbouring cities need to be this far apart for their numbers. */
const WANTED_GAP_WIDTH = 36;
/** In a section with more cities than this, only the two ends and the marked cities are labelled. */
const MANY_CITIES = 24;
const CITY_RADIUS = 14;
/** With more stops than this, none is labelled. Only some would fit, and a reader would take them for all the stops. */
export const MAX_LABELLED_STOPS = 12;
/** The distance from the road's line to the bottom of the picture. */
export const HEIGHT_BELOW_ROAD = 42;

/**
 * Given the gaps' widths at true scale, returns how far to even them out: 0 leaves them, and 1 makes them all equal.
 */
function evennessFor(gapWidths: number[], roadWidth: number, wantedGapWidth: number) {
  if (gapWidths.length >= FEW_CITIES) {
    const isMostlyOneGap = Math.max(...gapWidths) > roadWidth / 2;
    return isMostlyOneGap ? 0.6 : 0;
  }
  const evenWidth = roadWidth / gapWidths.length;
  const narrowest = Math.min(...gapWidths);
  const wanted = Math.min(wantedGapWidth, 0.8 * evenWidth);
  return Math.max(0, (wanted - narrowest) / (evenWidth - narrowest));
}

/** Places the cities from `first` to `last`. They are to scale, unless some would then be too close to tell apart. */
export function layOutRoadSection(
  positions: number[],
  first: number,
  last: number,
  width: number,
  wantedGapWidth = WANTED_GAP_WIDTH,
) {
  const kms = positions.slice(first - 1, last);
  const totalKm = kms[kms.length - 1] - kms[0];
  const roadWidth = width - 2 * SIDE_MARGIN;
  const gapWidths = kms.slice(1).map((km, index) => ((km - kms[index]) / totalKm) * roadWidth);
  const evenWidth = roadWidth / gapWidths.length;
  const evenness = evennessFor(gapWidths, roadWidth, wantedGapWidth);
  function x(city: number) {
    const shareOfRoad = (positions[city - 1] - kms[0]) / totalKm;
    return SIDE_MARGIN + (1 - evenness) * shareOfRoad * roadWidth + evenness * evenWidth * (city - first);
  }
  /** Returns the x of a point that may lie between two cities. A point past the section's end is put at that end. */
  function xOfKm(km: number) {
    const cityBefore = first + kms.findLastIndex((position) => position <= km);
    if (cityBefore === last) return x(last);
    const [kmBefore, kmAfter] = positions.slice(cityBefore - 1, cityBefore + 1);
    return x(cityBefore) + ((x(cityBefore + 1) - x(cityBefore)) * (km - kmBefore)) / (kmAfter - kmBefore);
  }
  return { positions, first, last, width, x, xOfKm, isToScale: evenness === 0 };
}

export type RoadSection = ReturnType<typeof layOutRoadSection>;

type MarkedCity = { city: number; classes?: string };

/** The `marked` cities are labelled first, in their order, and the others only where there is room left. */
export function drawRoadSection({ positions, first, last, width, x }: RoadSection, y: number, marked: MarkedCity[]) {
  const cities = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const classesOf = (city: number) => marked.find((mark) => mark.city === city)?.classes ?? "";
  const otherCities = cities.length <= MANY_CITIES ? cities : [];
  const candidates = [...new Set([...marked.map(({ city }) => city), first, last, ...otherCities])];
  const halfWidthOf = (city: number) => Math.max(CITY_RADIUS, textWidth(city) / 2 + 4);
  const numberedCities = nonOverlapping(candidates, (city) => [
    x(city) - halfWidthOf(city),
    x(city) + halfWidthOf(city),
  ]);
  const positionLabels = numberedCities.map((city): [number, string] => [x(city), `${positions[city - 1]} km`]);
  return [
    path(cities.map((city) => `M${x(city).toFixed(1)} ${y - 5}v10`).join(""), "ticks"),
    horizontalLines([[x(first), x(last)]], y, "road"),
    numberedCities.map((city) => (
      <g class={`town ${classesOf(city)}`}>
        <rect
          x={x(city) - halfWidthOf(city)}
          y={y - CITY_RADIUS}
          width={2 * halfWidthOf(city)}
          height={2 * CITY_RADIUS}
          rx={CITY_RADIUS}
        />
        {text(x(city), y + 5, city, "middle")}
      </g>
    )),
    labelsInRow(positionLabels, y + 35, width),
  ];
}

/** Returns a warning to put under the picture, or false if the road is to scale. */
export const scaleNote = ({ isToScale }: RoadSection) => !isToScale && "The road is not drawn to scale.";
