// Draws the truck of one turn in chapter 4: first waiting at its start, and then on its greedy drive. Both pictures
// have the same size, so that nothing moves when one replaces the other.
import type { ComponentChildren } from "preact";
import type { TurnDetail } from "../../../pkg/trucks.js";
import { truckMark } from "../../draw/marks";
import { drawDrive, driveSize } from "./drive";
import { drawRoadSection, HEIGHT_BELOW_ROAD, layOutRoadSection, scaleNote } from "./road-section";
import { inEms, svgPicture } from "./svg";

const ROAD_Y = 60;

const inBox = (height: number, content: ComponentChildren) => (
  <div class="turn" style={{ minHeight: inEms(height) }}>
    {content}
  </div>
);

export function drawTurnRoute({ lane }: TurnDetail, positions: number[], width: number, height: number) {
  const { start, finish } = lane;
  const section = layOutRoadSection(positions, start, finish, driveSize(width, height).width);
  return inBox(height, [
    svgPicture(section.width, ROAD_Y + HEIGHT_BELOW_ROAD, [
      drawRoadSection(section, ROAD_Y, []),
      truckMark(section.x(start), ROAD_Y - 30),
    ]),
    <p class="note keys">
      <span>
        The truck drives from city {start} to city {finish}.
      </span>
      <span>{scaleNote(section)}</span>
    </p>,
  ]);
}

export const drawTurnDrive = ({ drive, limit, lane }: TurnDetail, positions: number[], width: number, height: number) =>
  inBox(height, drawDrive({ ...drive, limit }, lane, positions, width, height));
