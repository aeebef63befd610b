// Draws the line chart that shows how one cell of the dynamic programming table is computed. Its x axis is the choice
// of last stop. The longest leg before that stop rises, and the last leg falls. A stop costs the higher of the two, so
// the best stop is where the lines cross.
import type { LastStop, Origin } from "../../../pkg/trucks.js";
import { path } from "../../draw/marks";
import { text } from "../../draw/text";
import { centredLabel, dot, svgPicture, textWidth } from "./svg";

type CrossingOptions = {
  /** The cell to the left in the table. Its last legs are drawn dashed, to show that the crossing has moved right. */
  previous?: Origin;
  /** The city that the pointer was in before this cell. An arrow leads from there to the best stop. */
  pointer?: number;
  /** Whether the step shows no table, so that the chart can be taller. */
  isTall?: boolean;
};

const LEFT_MARGIN = 76;
const PLOT_TOP = 24;
const BOTTOM_MARGIN = 48;
const MAX_COLUMN_WIDTH = 130;

export function drawCrossing(origin: Origin, width: number, { previous, pointer, isTall }: CrossingOptions = {}) {
  const { cell, stop: bestStop, options } = origin;
  const height = isTall ? 320 : 200;
  const plotBottom = height - BOTTOM_MARGIN;
  const axisY = height - 7;
  const columnWidth = Math.min(MAX_COLUMN_WIDTH, (width - LEFT_MARGIN) / options.length);
  const previousOptions = previous?.options.filter(({ city }) => options.some((option) => option.city === city)) ?? [];
  const showsPrevious = previousOptions.length > 1;
  const kms = [...options, ...previousOptions].flatMap(({ before, lastLeg }) => [before, lastLeg]);
  const minKm = Math.min(...kms);
  const maxKm = Math.max(...kms);
  const x = (city: number) => LEFT_MARGIN + columnWidth * (city - options[0].city + 0.5);
  const y = (km: number) => plotBottom - ((plotBottom - PLOT_TOP) * (km - minKm)) / (maxKm - minKm || 1);

  function drawLine(stops: LastStop[], kmOf: (option: LastStop) => number, classes: string) {
    const points = stops.map((option) => `${x(option.city)} ${y(kmOf(option))}`);
    return path(`M${points.join("L")}`, `series ${classes}`);
  }

  /** Draws a line with a dot at each stop. The dot is larger where this line is the higher one, and so is the cost. */
  function drawLineWithDots(kmOf: (option: LastStop) => number, classes: string) {
    const dots = options.map((option) => {
      const { city } = option;
      const km = kmOf(option);
      const isCost = km === option.cost;
      const isLabelled = city === bestStop || textWidth(maxKm) < columnWidth - 4;
      return [
        dot(x(city), y(km), isCost ? 5.5 : 3, classes),
        isLabelled && centredLabel(x(city), y(km) + (isCost ? -9 : 18), km, width, `halo ${classes}`),
      ];
    });
    return [drawLine(options, kmOf, classes), dots];
  }

  function drawFrameAroundBestStop() {
    const frameWidth = Math.max(Math.min(columnWidth, 56), textWidth(origin.km) + 8);
    const left = Math.min(width - frameWidth - 1, x(bestStop) - frameWidth / 2);
    return <rect class="frame" x={left} y={1} width={frameWidth} height={height - 2} rx={6} />;
  }

  function drawPointerArrow() {
    const fromCity = pointer ?? previous?.stop ?? bestStop;
    if (fromCity >= bestStop) return undefined;
    const gapForNumber = textWidth(bestStop) / 2 + 6;
    const tailX = Math.max(LEFT_MARGIN, x(fromCity) + gapForNumber);
    const headX = x(bestStop) - gapForNumber;
    return path(`M${tailX} ${axisY - 5}H${headX}m-7-5l7 5l-7 5`, "arrow");
  }

  return [
    svgPicture(width, height, [
      drawFrameAroundBestStop(),
      showsPrevious && drawLine(previousOptions, ({ lastLeg }) => lastLeg, "last-leg earlier"),
      drawLine(options, ({ cost }) => cost, "cost"),
      drawLineWithDots(({ before }) => before, "before"),
      drawLineWithDots(({ lastLeg }) => lastLeg, "last-leg"),
      text(0, PLOT_TOP, "km"),
      text(0, axisY, "last stop"),
      drawPointerArrow(),
      options.map(({ city }) => text(x(city), axisY, city, city === bestStop ? "middle ink" : "middle halo")),
    ]),
    <p class="note keys">
      <span class="key before">longest leg before it</span>
      <span class="key binding">last leg, to city {cell.city}</span>
      {showsPrevious && <span class="key earlier">to city {cell.city - 1}</span>}
      <span class="key cost">cost</span>
    </p>,
  ];
}
