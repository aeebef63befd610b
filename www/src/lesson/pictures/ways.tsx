// Draws several "ways" above the same section of road, so that they can be compared. A way is one choice of stops: it
// lists the city where a truck starts, and the city where each of its legs ends.
import type { ComponentChildren } from "preact";
import type { Drive } from "../../../pkg/trucks.js";
import { finishMark, horizontalLines, path, truckMark } from "../../draw/marks";
import { text } from "../../draw/text";
import { plainText } from "../../text/numbers";
import { clamp } from "../../util/clamp";
import {
  drawRoadSection,
  HEIGHT_BELOW_ROAD,
  layOutRoadSection,
  type RoadSection,
  scaleNote,
  stretchesThatFit,
} from "./road-section";
import { drawingSize, NOTE_HEIGHT, svgPicture, textWidth } from "./svg";

export type Way = {
  title: ComponentChildren;
  /** The start, followed by the city where each leg ends. */
  cities: number[];
  /**
   * How the way is drawn:
   * - "route": a truck and an arrow, with no legs;
   * - "order": a bar for each leg, with its number;
   * - "km": a bar for each leg, with its length, and the longest in orange.
   */
  shows: "route" | "km" | "order";
  /** The city up to which the road is drawn, for a way that may end before it. */
  finish?: number;
  /** Whether this is the truck that the lesson uses as its example. */
  isFollowed?: boolean;
};

const MAX_LABELLED_CITIES = 14;
const BAR_HEIGHT = 26;
const MAX_BAR_HEIGHT = 80;
const MIN_ROW_HEIGHT = 48;
const MAX_ROW_HEIGHT = 200;
/** The room for a way's title, above its bars. */
const TITLE_HEIGHT = 21;

export const bestStops = ({ path }: Drive): Way => ({ title: "The best stops", cities: path, shows: "km" });

const legsOf = (cities: number[]) => cities.slice(1).map((to, index) => [cities[index], to]);
const legLength = ([from, to]: number[], positions: number[]) => positions[to - 1] - positions[from - 1];

export const longestLeg = (cities: number[], positions: number[]) =>
  Math.max(0, ...legsOf(cities).map((leg) => legLength(leg, positions)));

/** Draws a way's legs as a row of bars. Each bar has the longest label that fits in it. */
export function drawLegs(
  { cities, shows }: Pick<Way, "cities" | "shows">,
  { x, positions }: RoadSection,
  top: number,
  barHeight: number,
  { marksLongest = true } = {},
) {
  const longestKm = longestLeg(cities, positions);
  return legsOf(cities).map(([from, to], index) => {
    const km = legLength([from, to], positions);
    const legWidth = x(to) - x(from);
    const isLongest = marksLongest && shows === "km" && km === longestKm;
    const kmLabels = [...(isLongest && cities.length > 2 ? [`${km} km: the longest`] : []), `${km} km`, km];
    const labels = shows === "order" ? [`leg ${index + 1}`, index + 1] : kmLabels;
    const fittingLabel = labels.find((label) => textWidth(label) < legWidth - 6);
    const gap = Math.min(2, legWidth / 4);
    return [
      <rect
        class={isLongest ? "binding" : "leg"}
        x={x(from) + gap / 2}
        y={top}
        width={legWidth - gap}
        height={barHeight}
      />,
      fittingLabel && text(x(from) + legWidth / 2, top + barHeight / 2 + 5, fittingLabel, "middle inside"),
    ];
  });
}

function drawWay(way: Way, section: RoadSection, top: number, barHeight: number) {
  const startX = section.x(way.cities[0]);
  const endX = section.x(way.cities[way.cities.length - 1]);
  // The title begins above the way's left edge. On a route, that edge is the back of the truck.
  const leftEdge = way.shows === "route" ? startX - 16 : startX;
  const titleX = clamp(leftEdge, 0, section.width - textWidth(way.title));
  const title = text(titleX, top + 14, plainText(way.title), way.isFollowed ? "before halo" : "ink halo");
  if (way.shows !== "route") return [drawLegs(way, section, top + TITLE_HEIGHT, barHeight), title];
  const y = top + 32;
  return [horizontalLines([[startX, endX]], y, "route"), finishMark(endX, y), truckMark(startX, y), title];
}

/** Labels the ways' ends and stops, or only their ends, or only the first and the last city: the most that fit. */
function layOutRoad(ways: Way[], positions: number[], width: number, roomBelowRoad: number) {
  const ends = [...new Set(ways.flatMap(({ cities, finish }) => [cities[0], finish ?? cities[cities.length - 1]]))];
  const stops = ways.flatMap(({ cities }) => cities.slice(1, -1));
  const [first, last] = [Math.min(...ends), Math.max(...ends)];
  const fit = (cities: number[]) =>
    cities.length <= Math.min(MAX_LABELLED_CITIES, stretchesThatFit(width, last) + 1) &&
    layOutRoadSection(positions, cities, width).heightBelow <= Math.max(roomBelowRoad, HEIGHT_BELOW_ROAD);
  // If only some of the stops were labelled, a reader would take them for all.
  const used = [[...new Set([...ends, ...stops])], ends].find(fit) ?? [first, last];
  const hidesStops = stops.some((city) => !used.includes(city));
  return { used, hidesStops, section: layOutRoadSection(positions, used, width) };
}

/** `note` is written under the picture. Without one, that place says what the picture distorts or leaves out. */
export function drawWays(
  ways: Way[],
  positions: number[],
  roomWidth: number,
  roomHeight: number,
  note?: ComponentChildren,
) {
  const gapAboveRoad = 18;
  const minHeight = ways.length * MIN_ROW_HEIGHT + gapAboveRoad + HEIGHT_BELOW_ROAD;
  const widestTitle = Math.max(...ways.map(({ title }) => textWidth(title)));
  const { width, height } = drawingSize(roomWidth, roomHeight - NOTE_HEIGHT, minHeight, 1.05 * widestTitle);
  const { used, hidesStops, section } = layOutRoad(ways, positions, width, height - minHeight + HEIGHT_BELOW_ROAD);
  const rowHeight = clamp((height - gapAboveRoad - section.heightBelow) / ways.length, MIN_ROW_HEIGHT, MAX_ROW_HEIGHT);
  const barHeight = clamp(rowHeight - TITLE_HEIGHT - 24, BAR_HEIGHT, MAX_BAR_HEIGHT);
  const roadY = ways.length * rowHeight + gapAboveRoad;
  const gridLines = used.map((city) => `M${section.x(city)} 22V${roadY}`);
  const stopsNote = hidesStops && `The ${ways[ways.length - 1].cities.length - 1} legs are too many to label.`;
  return [
    svgPicture(width, roadY + section.heightBelow, [
      path(gridLines.join(""), "grid"),
      ways.map((way, row) => drawWay(way, section, row * rowHeight, barHeight)),
      drawRoadSection(section, roadY),
    ]),
    <p class="note">{note || scaleNote(section) || stopsNote}</p>,
  ];
}
