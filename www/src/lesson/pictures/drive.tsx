// Draws a greedy drive, in which the truck always goes to the farthest city within a limit. Each leg is a bar just above
// the road, with its length inside. Of a drive with more legs than have room for their lengths, the last ones are drawn.
import type { Drive, Lane } from "../../../pkg/trucks.js";
import { horizontalLines, truckMark } from "../../draw/marks";
import { count, sentence } from "../../text/numbers";
import { clamp } from "../../util/clamp";
import { drawRoadSection, layOutRoadSection, scaleNote, stretchesThatFit } from "./road-section";
import { drawingSize, NOTE_HEIGHT, svgPicture, textWidth } from "./svg";
import { drawLegs, longestLeg } from "./ways";

/** The height that a drive needs, with its two lines of text and two rows of positions. */
export const DRIVE_HEIGHT = 164;
/** In a room that is taller than this, a drive is scaled up. */
const USUAL_HEIGHT = 170;
const MIN_BAR_HEIGHT = 28;
const MAX_BAR_HEIGHT = 56;
/** The distance from the bottom of the bars to the road's line. */
const BAR_GAP = 20;
const LABEL_PADDING = 10;

type DriveWithAnyLimit = Omit<Drive, "limit"> & { limit: number | bigint };

/** A drive that fails has either used all its refuels, or met a gap that is longer than the limit. */
export const isOutOfRefuels = ({ path }: Pick<Drive, "path">, { refuels }: Lane) => path.length - 1 > refuels;

function describeEnd(drive: DriveWithAnyLimit, lane: Lane) {
  if (drive.arrives) return <b class="arrives">✓ arrives</b>;
  return (
    <b class="bad">
      {isOutOfRefuels(drive, lane) ? "✕ stranded: no refuel left" : "✕ stranded: the next city is too far"}
    </b>
  );
}

/** Lays out a drive's road. If `legsDriven` is given, it is the moment after that many legs. */
export function layOutDrive(
  drive: DriveWithAnyLimit,
  lane: Lane,
  positions: number[],
  room: { width: number; height: number },
  legsDriven?: number,
) {
  const { width, height } = drawingSize(room.width, room.height - 2 * NOTE_HEIGHT, USUAL_HEIGHT);
  const visited = legsDriven === undefined ? drive.path : drive.path.slice(0, legsDriven + 1);
  const truckCity = visited[visited.length - 1];
  const isOver = legsDriven !== 0 && visited.length === drive.path.length;
  // Unless the refuels have run out, the next city shows why the truck got no farther.
  const needsNextCity = legsDriven !== 0 && !(isOver && isOutOfRefuels(drive, lane));
  const ahead = [needsNextCity ? truckCity + 1 : lane.finish, lane.finish].filter(
    (city) => city > truckCity && city <= lane.finish,
  );
  const legWidth = textWidth(longestLeg(drive.path, positions)) + LABEL_PADDING;
  const stretchWidth = legsDriven === 0 ? 0 : legWidth;
  const legCount = Math.max(1, stretchesThatFit(width, lane.finish, stretchWidth) - new Set(ahead).size);
  const shown = visited.slice(-legCount - 1);
  const section = layOutRoadSection(positions, [...shown, ...ahead], width, stretchWidth);
  return { section, height, visited, shown, truckCity, isOver };
}

/** With `legsDriven`, the picture shows the moment after that many legs. With 0 it tells nothing about the drive. */
export function drawDrive(
  drive: DriveWithAnyLimit,
  lane: Lane,
  positions: number[],
  width: number,
  height: number,
  legsDriven?: number,
) {
  const layout = layOutDrive(drive, lane, positions, { width, height }, legsDriven);
  const { section, visited, shown, truckCity, isOver } = layout;
  const { x, xOfKm, heightBelow } = section;
  const barHeight = clamp(layout.height - BAR_GAP - heightBelow, MIN_BAR_HEIGHT, MAX_BAR_HEIGHT);
  const roadY = barHeight + BAR_GAP;
  const isStranded = isOver && !drive.arrives;
  const stops = visited.slice(1, -1);
  function classOf(city: number) {
    if (isStranded && city === truckCity) return "stranded-here";
    return stops.includes(city) ? "stop" : "";
  }
  const hiddenLegs = visited.length - shown.length;
  // In the middle of a drive, an outline shows how far the limit would have let the last leg go.
  const hasOutline = !isOver && shown.length > 1;
  const outlineRight = hasOutline ? xOfKm(positions[shown[shown.length - 2] - 1] + Number(drive.limit)) : 0;
  return [
    <p class="note drive-title">
      {legsDriven !== 0 && <b>{sentence`Limit ${drive.limit} km`}</b>}
      {isOver && describeEnd(drive, lane)}
    </p>,
    svgPicture(section.width, roadY + heightBelow, [
      hasOutline && (
        <rect class="unused" x={x(truckCity)} y={1} width={outlineRight - x(truckCity)} height={barHeight - 2} />
      ),
      drawLegs({ cities: shown, shows: "km" }, section, 0, barHeight, { marksLongest: false }),
      isStranded && horizontalLines([[x(truckCity), x(lane.finish)]], roadY - BAR_GAP - barHeight / 2, "lost"),
      drawRoadSection(section, roadY, classOf),
      shown.length === 1 && truckMark(x(truckCity), roadY - 30),
    ]),
    <p class="note keys">
      {hasOutline && <span class="key unused">unused part of the limit</span>}
      {stops.length > 0 && <span class="key stop">a refuel</span>}
      <span>{hiddenLegs > 0 ? sentence`Not drawn: the first ${count(hiddenLegs, "leg")}.` : scaleNote(section)}</span>
    </p>,
  ];
}
