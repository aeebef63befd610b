// A stretch of the road, along the bottom of a picture.
import { horizontalLines, path } from "../../draw/marks";
import { text } from "../../draw/text";
import { centredLabel, nonOverlapping, textWidth } from "./svg";

const MARGIN = 24;
/** With so few cities, each is given room for its number. */
const FEW = 12;
/** More stops than this are not named: some of them would pass for all. */
export const MAX_LABELLED_STOPS = 12;
/** From the road's line to the picture's bottom. */
export const BELOW_ROAD = 42;

/** Where the cities from `first` to `last` stand: to scale, or evened out just enough to tell them apart. */
export function layOutRoadSection(positions: number[], first: number, last: number, width: number) {
  const kms = positions.slice(first - 1, last);
  const [length, room] = [kms[kms.length - 1] - kms[0], width - 2 * MARGIN];
  const gaps = kms.slice(1).map((km, at) => ((km - kms[at]) / length) * room);
  const [even, least] = [room / gaps.length, Math.min(...gaps)];
  const wanted = Math.min(36, 0.8 * even);
  const isLopsided = Math.max(...gaps) > room / 2;
  const evenness = gaps.length < FEW ? Math.max(0, (wanted - least) / (even - least)) : isLopsided ? 0.6 : 0;
  const x = (city: number) =>
    MARGIN + (1 - evenness) * ((positions[city - 1] - kms[0]) / length) * room + evenness * even * (city - first);
  function xOfKm(km: number) {
    const city = first + kms.findLastIndex((position) => position <= km);
    if (city === last) return x(last);
    const [here, next] = positions.slice(city - 1, city + 1);
    return x(city) + ((x(city + 1) - x(city)) * (km - here)) / (next - here);
  }
  return { positions, first, last, width, x, xOfKm, isToScale: evenness === 0 };
}

export type RoadSection = ReturnType<typeof layOutRoadSection>;

/** `marked` are the cities that matter, the most important first, with their classes. Others are named if they fit. */
export function drawRoadSection(
  { positions, first, last, width, x }: RoadSection,
  y: number,
  marked: [number, string][],
) {
  const all = Array.from({ length: last - first + 1 }, (_, at) => first + at);
  const classesOf = new Map(marked.toReversed());
  const wanted = [...new Set([...marked.map(([city]) => city), first, last, ...(all.length <= 2 * FEW ? all : [])])];
  const radius = (city: number) => Math.max(14, textWidth(city) / 2 + 4);
  const named = nonOverlapping(wanted, (city) => [x(city) - radius(city), x(city) + radius(city)]);
  const kmOf = (city: number) => `${positions[city - 1]} km`;
  const measured = nonOverlapping(named, (city) => {
    const half = textWidth(kmOf(city)) / 2 + 3;
    const middle = Math.max(half, Math.min(width - half, x(city)));
    return [middle - half, middle + half];
  });
  return [
    path(all.map((city) => `M${x(city).toFixed(1)} ${y - 5}v10`).join(""), "ticks"),
    horizontalLines([[x(first), x(last)]], y, "road"),
    named.map((city) => (
      <g class={`town ${classesOf.get(city) ?? ""}`}>
        <rect x={x(city) - radius(city)} y={y - 14} width={2 * radius(city)} height={28} rx={14} />
        {text(x(city), y + 5, city, "middle")}
      </g>
    )),
    measured.map((city) => centredLabel(x(city), y + 35, kmOf(city), width)),
  ];
}

export const scaleNote = ({ isToScale }: RoadSection) => !isToScale && "The gaps are not to scale";
