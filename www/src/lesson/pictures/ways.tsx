// Ways of driving, one above the other, over the road.
import type { ComponentChildren } from "preact";
import { finishMark, horizontalLines, path, truckMark } from "../../draw/marks";
import { text } from "../../draw/text";
import { plainText } from "../../text/numbers";
import {
  BELOW_ROAD,
  drawRoadSection,
  layOutRoadSection,
  MAX_LABELLED_STOPS,
  type RoadSection,
  scaleNote,
} from "./road-section";
import { svgPicture, textWidth } from "./svg";

export type Way = {
  title: ComponentChildren;
  /** The start, and where each leg ends. */
  cities: number[];
  /** A bare route; legs with their lengths, or numbered; or one of the two parts of a way to a cell. */
  shows: "route" | "km" | "order" | "before" | "last-leg";
  /** If it may end short of that. */
  finish?: number;
  isFollowed?: boolean;
};

const BAR = 26;

const legsOf = (cities: number[]) => cities.slice(1).map((to, at) => [cities[at], to]);
const lengthOf = ([from, to]: number[], positions: number[]) => positions[to - 1] - positions[from - 1];

export const longestLeg = (cities: number[], positions: number[]) =>
  Math.max(0, ...legsOf(cities).map((leg) => lengthOf(leg, positions)));

export function drawLegs({ cities, shows }: Pick<Way, "cities" | "shows">, { x, positions }: RoadSection, top: number) {
  const longest = longestLeg(cities, positions);
  return legsOf(cities).map(([from, to], at) => {
    const [km, room] = [lengthOf([from, to], positions), x(to) - x(from)];
    const labels = shows === "order" ? [`leg ${at + 1}`, at + 1] : [`${km} km`, km];
    const fitting = labels.find((words) => textWidth(words) < room - 6);
    const gap = Math.min(2, room / 4);
    const tone = shows === "last-leg" || (shows === "km" && km === longest) ? "binding" : "leg";
    return [
      <rect class={tone} x={x(from) + gap / 2} y={top} width={room - gap} height={BAR} />,
      fitting && text(x(from) + room / 2, top + 18, fitting, "middle inside"),
    ];
  });
}

function drawWay(way: Way, stretch: RoadSection, top: number) {
  const [from, to] = [way.cities[0], way.cities[way.cities.length - 1]].map(stretch.x);
  const y = top + 32;
  const left = Math.max(0, Math.min(from - (way.shows === "route" ? 16 : 0), stretch.width - textWidth(way.title)));
  const title = text(left, top + 14, plainText(way.title), way.isFollowed ? "before halo" : "ink halo");
  if (way.shows === "route")
    return [horizontalLines([[from, to]], y, "route"), finishMark(to, y), truckMark(from, y), title];
  return [drawLegs(way, stretch, top + 21), title];
}

export function drawWays(ways: Way[], positions: number[], width: number, note?: ComponentChildren) {
  const ends = ways.flatMap(({ cities, finish }) => [cities[0], finish ?? cities[cities.length - 1]]);
  const stretch = layOutRoadSection(positions, Math.min(...ends), Math.max(...ends), width);
  const pitch = ways.length > 2 ? 49 : 62;
  const road = ways.length * pitch + 18;
  const stops = [...new Set(ways.flatMap(({ cities }) => cities.slice(1, -1)))];
  const marked = stops.length > MAX_LABELLED_STOPS ? ends : [...ends, ...stops];
  const guides = marked.map((city) => `M${stretch.x(city)} 22V${road}`);
  return [
    svgPicture(width, road + BELOW_ROAD, [
      path(guides.join(""), "grid"),
      ways.map((way, at) => drawWay(way, stretch, at * pitch)),
      drawRoadSection(
        stretch,
        road,
        marked.map((city) => [city, ""]),
      ),
    ]),
    <p class="note">
      {note ||
        scaleNote(stretch) ||
        (stops.length > MAX_LABELLED_STOPS && `${ways[ways.length - 1].cities.length - 1} legs, too many to label`)}
    </p>,
  ];
}
