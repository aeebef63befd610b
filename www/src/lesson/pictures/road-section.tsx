// Lays out and draws the part of the road that runs along the bottom of many of the lesson's pictures, with the numbers
// and positions of its cities.
import { withoutOverlaps } from "../../draw/city-labels";
import { horizontalLines, path } from "../../draw/marks";
import { createScale } from "../../draw/scale";
import { text } from "../../draw/text";
import { labelsInRow, textWidth } from "./svg";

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
  const scale = createScale(positions, { kms, xs: kms.map((_, index) => x(first + index)), left: 0, right: width });
  /** Returns the x of a point that may lie between two cities. A point past the section's end is put at that end. */
  const xOfKm = (km: number) => Math.min(x(last), scale.xOfKm(km));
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
  const widthOf = (city: number) => Math.max(2 * CITY_RADIUS, textWidth(city) + 8);
  const circles = candidates.map((city) => ({ city, x: x(city), width: widthOf(city) }));
  const numberedCities = withoutOverlaps(circles, 0);
  const positionLabels = numberedCities.map(({ city, x }) => ({ x, label: `${positions[city - 1]} km` }));
  return [
    path(cities.map((city) => `M${x(city).toFixed(1)} ${y - 5}v10`).join(""), "ticks"),
    horizontalLines([[x(first), x(last)]], y, "road"),
    numberedCities.map(({ city, x, width }) => (
      <g class={`city ${classesOf(city)}`}>
        <rect x={x - width / 2} y={y - CITY_RADIUS} width={width} height={2 * CITY_RADIUS} rx={CITY_RADIUS} />
        {text(x, y + 5, city, "strong middle")}
      </g>
    )),
    labelsInRow(positionLabels, y + 35, width),
  ];
}

/** Returns a warning to put under the picture, or false if the road is to scale. */
export const scaleNote = ({ isToScale }: RoadSection) => !isToScale && "The road is not drawn to scale.";
