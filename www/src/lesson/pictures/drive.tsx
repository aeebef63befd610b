// A greedy drive: how far each leg may go, and the city where it ends.
import type { Drive, Lane } from "../../../pkg/trucks.js";
import { horizontalLines, path, truckMark } from "../../draw/marks";
import { text } from "../../draw/text";
import { groupedNumber } from "../../text/numbers";
import { BELOW_ROAD, drawRoadSection, layOutRoadSection, MAX_LABELLED_STOPS, scaleNote } from "./road-section";
import { centredLabel, svgPicture, textWidth } from "./svg";
import { drawLegs } from "./ways";

/** So many legs get a row each. */
const ROWS = 4;
const PITCH = 32;

/** Only the first `shown` legs are driven so far. */
export function drawDrive(
  { limit, way, arrives }: Drive,
  lane: Lane,
  positions: number[],
  width: number,
  shown?: number,
) {
  const cities = way.slice(0, shown && shown + 1);
  const [end, isOver] = [cities[cities.length - 1], cities.length === way.length];
  // The first legs of a long drive are seen from close by.
  const last = shown && way.length > 2 * ROWS ? way[ROWS] : lane.finish;
  const stretch = layOutRoadSection(positions, lane.start, last, width);
  const { x, xOfKm } = stretch;
  const rows = Math.min(ROWS, lane.refuels + 1, lane.finish - lane.start);
  const road = rows * PITCH + 62;
  const isStuck = isOver && !arrives;
  // Where a gap holds it up, the leg that goes nowhere is shown too.
  const starts = isStuck && cities.length - 1 <= lane.refuels ? cities : cities.slice(0, -1);

  function drawRow(from: number, at: number) {
    const [top, to] = [at * PITCH + 4, cities[at + 1] ?? from];
    const [left, right] = [x(from), xOfKm(positions[from - 1] + limit)];
    const words = `leg ${at + 1}`;
    const fitsRight = right + textWidth(words) + 8 < width;
    return [
      path(`M${x(to)} ${top}V${road}`, "guide"),
      <rect class="unused" x={left} y={top} width={right - left} height={18} />,
      <rect class="leg" x={left} y={top} width={x(to) - left} height={18} />,
      left > 60 || fitsRight
        ? text(fitsRight ? right + 7 : left - 7, top + 14, words, fitsRight ? "before halo" : "before halo end")
        : text(left + 7, top + 14, words, x(to) - left > 60 ? "inside" : "before halo"),
    ];
  }
  const hasRows = starts.length <= ROWS;
  const inOneRow = [
    centredLabel(0, road - 86, `${cities.length - 1} legs`, width, "before"),
    drawLegs({ cities, shows: "order" }, stretch, road - 78),
  ];
  const stops = (cities.length > MAX_LABELLED_STOPS ? [] : cities.slice(1, -1)).map((city): [number, string] => [
    city,
    "stop",
  ]);
  const verdict = isStuck ? "✕ stranded" : isOver && "✓ arrives";
  const verdictX = x(end) + (x(end) + 130 < width ? 1 : -1) * (textWidth(verdict) / 2 + 24);
  return [
    svgPicture(width, road + BELOW_ROAD, [
      hasRows ? starts.map(drawRow) : inOneRow,
      drawRoadSection(stretch, road, [[end, isStuck ? "stranded" : ""], [lane.start, ""], [last, ""], ...stops]),
      isStuck && horizontalLines([[Math.min(x(end) + 16, x(last) - 16), x(last) - 16]], road, "lost"),
      truckMark(x(end), road - 30),
      verdict && centredLabel(verdictX, road - 24, verdict, width, isStuck ? "bad halo" : "before halo"),
    ]),
    <p class="note">
      {hasRows && <span class="key unused">what is left of the {groupedNumber(limit)} km</span>}
      {stops.length > 0 && <span class="key stop">a refuel</span>}
      <span>{scaleNote(stretch)}</span>
    </p>,
  ];
}
