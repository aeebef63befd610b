// Draws a greedy drive, in which the truck always goes to the farthest city within a limit. Each leg is a bar above the
// road: the outline is as long as the limit, and the filled part ends at the city where the truck stops.
import type { Drive, Lane } from "../../../pkg/trucks.js";
import { horizontalLines, path, truckMark } from "../../draw/marks";
import { text } from "../../draw/text";
import { groupedNumber } from "../../text/numbers";
import { clamp } from "../../util/clamp";
import { drawRoadSection, HEIGHT_BELOW_ROAD, layOutRoadSection, MAX_LABELLED_STOPS, scaleNote } from "./road-section";
import { centredLabel, drawingSize, NOTE_HEIGHT, svgPicture, textWidth } from "./svg";
import { drawLegs } from "./ways";

/** Up to this many legs get a row each. More legs share one row. */
const MAX_ROWS = 4;
/** The height that a drive needs to look good. In a taller room it is scaled up. */
const USUAL_HEIGHT = 230;
const MIN_ROW_HEIGHT = 20;
const MAX_BAR_HEIGHT = 44;
/** The room between the last row and the road, where the truck stands. */
const TRUCK_ROOM = 52;
/** The room that a label such as "leg 1" needs. */
const LEG_LABEL_ROOM = 60;
/** The room that "✕ stranded" needs on the right of the truck. With less, it is written on the left. */
const RESULT_ROOM = 130;

export const driveSize = (width: number, height: number) => drawingSize(width, height - NOTE_HEIGHT, USUAL_HEIGHT);

/** Writes a leg's label on the right of its bar if it fits there, else on the left, and else inside. */
function legLabel(label: string, y: number, bar: { left: number; stopX: number; right: number }, width: number) {
  if (bar.right + textWidth(label) + 8 < width) return text(bar.right + 7, y, label, "before halo");
  if (bar.left > LEG_LABEL_ROOM) return text(bar.left - 7, y, label, "before halo end");
  return text(bar.left + 7, y, label, bar.stopX - bar.left > LEG_LABEL_ROOM ? "inside" : "before halo");
}

/** Writes beside the truck whether it has arrived. */
function resultLabel(arrives: boolean, truckX: number, y: number, width: number) {
  const result = arrives ? "✓ arrives" : "✕ stranded";
  const offset = textWidth(result) / 2 + 24;
  const x = truckX + RESULT_ROOM < width ? truckX + offset : truckX - offset;
  return centredLabel(x, y, result, width, arrives ? "before halo" : "bad halo");
}

/** If `legsDriven` is given, the picture shows the moment after that many legs. Otherwise it shows the whole drive. */
export function drawDrive(
  drive: Omit<Drive, "limit"> & { limit: number | bigint },
  lane: Lane,
  positions: number[],
  roomWidth: number,
  roomHeight: number,
  legsDriven?: number,
) {
  const { width, height } = driveSize(roomWidth, roomHeight);
  const { limit, path: cities, arrives } = drive;
  const visited = legsDriven === undefined ? cities : cities.slice(0, legsDriven + 1);
  const truckCity = visited[visited.length - 1];
  const isOver = visited.length === cities.length;
  const isStranded = isOver && !arrives;
  // The first legs of a long drive would be too small to see on the whole route, so only its beginning is shown.
  const lastCity = legsDriven && cities.length > 2 * MAX_ROWS ? cities[MAX_ROWS] : lane.finish;
  const section = layOutRoadSection(positions, lane.start, lastCity, width);
  const { x, xOfKm } = section;
  const rows = Math.min(MAX_ROWS, lane.refuels + 1, lane.finish - lane.start);
  const rowHeight = Math.max(MIN_ROW_HEIGHT, (height - TRUCK_ROOM - HEIGHT_BELOW_ROAD) / rows);
  const barHeight = clamp(0.7 * rowHeight, MIN_ROW_HEIGHT - 2, MAX_BAR_HEIGHT);
  const roadY = rows * rowHeight + TRUCK_ROOM;
  // If the truck could refuel but the next city is too far, the leg that gets nowhere is shown too.
  const isBlockedByGap = isStranded && visited.length - 1 <= lane.refuels;
  const legStarts = isBlockedByGap ? visited : visited.slice(0, -1);
  const hasRowPerLeg = legStarts.length <= MAX_ROWS;

  function drawLegRow(from: number, row: number) {
    const top = row * rowHeight + (rowHeight - barHeight) / 2;
    const left = x(from);
    const stopX = x(visited[row + 1] ?? from);
    const right = xOfKm(positions[from - 1] + Number(limit));
    return [
      path(`M${stopX} ${top}V${roadY}`, "guide"),
      <rect class="unused" x={left} y={top} width={right - left} height={barHeight} />,
      <rect class="leg" x={left} y={top} width={stopX - left} height={barHeight} />,
      legLabel(`leg ${row + 1}`, top + barHeight / 2 + 5, { left, stopX, right }, width),
    ];
  }
  const oneRowTop = Math.max(24, (roadY - TRUCK_ROOM - MAX_BAR_HEIGHT) / 2);
  const drawLegsInOneRow = () => [
    centredLabel(0, oneRowTop - 8, `${visited.length - 1} legs`, width, "before"),
    drawLegs({ cities: visited, shows: "order" }, section, oneRowTop, MAX_BAR_HEIGHT),
  ];

  const stops = visited.length > MAX_LABELLED_STOPS ? [] : visited.slice(1, -1);
  const markedCities = [
    { city: truckCity, classes: isStranded ? "stranded-here" : "" },
    { city: lane.start },
    { city: lastCity },
    ...stops.map((city) => ({ city, classes: "stop" })),
  ];
  const missedEndX = x(lastCity) - 16;
  const missedSpan = [Math.min(x(truckCity) + 16, missedEndX), missedEndX];
  return [
    svgPicture(width, roadY + HEIGHT_BELOW_ROAD, [
      hasRowPerLeg ? legStarts.map(drawLegRow) : drawLegsInOneRow(),
      drawRoadSection(section, roadY, markedCities),
      isStranded && horizontalLines([missedSpan], roadY, "lost"),
      truckMark(x(truckCity), roadY - 30),
      isOver && resultLabel(arrives, x(truckCity), roadY - 24, width),
    ]),
    <p class="note keys">
      {hasRowPerLeg && legStarts.length > 0 && (
        <span class="key unused">unused part of the {groupedNumber(limit)} km</span>
      )}
      {stops.length > 0 && <span class="key stop">a refuel</span>}
      <span>{scaleNote(section)}</span>
    </p>,
  ];
}
