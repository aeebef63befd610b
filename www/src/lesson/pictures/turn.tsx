// Draws the truck of one turn in chapter 4: first waiting at its start, and then on its greedy drive. Both pictures
// have the same size, so that nothing moves when one replaces the other.
import type { ComponentChildren } from "preact";
import type { TurnDetail } from "../../../pkg/trucks.js";
import { truckMark } from "../../draw/marks";
import { drawDrive } from "./drive";
import { drawRoadSection, HEIGHT_BELOW_ROAD, layOutRoadSection, scaleNote } from "./road-section";
import { svgPicture } from "./svg";
import "./turn.css";

const ROAD_Y = 60;
const UNITS_PER_EM = 16;

/** The height of the tallest drive, with its legend. */
const DRIVE_HEIGHT = 256;
const MIN_DRAWING_WIDTH = 440;

/** A drawing is stretched to the width of its box. So a narrower one is enlarged, and fills more of the height. */
function drawingWidth(width: number, height: number) {
  const scale = Math.min(height / DRIVE_HEIGHT, width / MIN_DRAWING_WIDTH);
  return width / Math.max(1, scale);
}

const inBox = (height: number, content: ComponentChildren) => (
  <div class="turn" style={{ minHeight: `${height / UNITS_PER_EM}em` }}>
    {content}
  </div>
);

export function drawTurnRoute(
  { lane: { start, finish } }: TurnDetail,
  positions: number[],
  width: number,
  height: number,
) {
  const section = layOutRoadSection(positions, start, finish, drawingWidth(width, height));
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

export const drawTurnDrive = ({ drive, lane }: TurnDetail, positions: number[], width: number, height: number) =>
  inBox(height, drawDrive(drive, lane, positions, drawingWidth(width, height)));
