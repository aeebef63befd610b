// Draws the line chart that shows how one cell of the dynamic programming table is computed. Its x axis is the choice
// of last stop. The longest leg before that stop rises, and the last leg falls. A stop costs the higher of the two, so
// the best stop is where the lines cross.
import type { LastStop, Origin } from "../../../pkg/trucks.js";
import { path } from "../../draw/marks";
import { text } from "../../draw/text";
import { centredLabel, dot, svgPicture, textWidth } from "./svg";
import type { TablePart } from "./table-part";
import "./crossing.css";

export type CrossingOptions = {
  /** The cell to the left in the table. Its last legs are drawn dashed, to show that the crossing has moved right. */
  previous?: Origin;
  /** The city that the pointer was in before this cell. An arrow leads from there to the best stop. */
  pointer?: number;
};

const PLOT_TOP = 24;
const BOTTOM_MARGIN = 48;
const LEGEND_HEIGHT = 26;
const MIN_HEIGHT = 140;
/** With fewer stops than this, the two lines cannot be seen to cross. */
const MIN_STOPS = 3;

/**
 * Puts each stop under its column of the table. If a narrow table has too few of the stops, they are spread over the
 * width instead.
 */
function layOutStops({ options }: Origin, table: TablePart, width: number) {
  const inTable = options.filter(({ city }) => table.cities.includes(city));
  if (inTable.length >= Math.min(MIN_STOPS, options.length)) return { ...table, options: inTable };
  return {
    options,
    cities: options.map(({ city }) => city),
    columnWidth: (width - table.headerWidth) / options.length,
  };
}

export function drawCrossing(
  origin: Origin,
  table: TablePart,
  width: number,
  room: number,
  { previous, pointer }: CrossingOptions,
) {
  const { cell, stop: bestStop } = origin;
  const { options, cities, columnWidth } = layOutStops(origin, table, width);
  const height = Math.max(MIN_HEIGHT, room - LEGEND_HEIGHT);
  const plotBottom = height - BOTTOM_MARGIN;
  const axisY = height - 7;
  const previousOptions = previous?.options.filter(({ city }) => options.some((option) => option.city === city)) ?? [];
  const showsPrevious = previousOptions.length > 1;
  const kms = [...options, ...previousOptions].flatMap(({ before, lastLeg }) => [before, lastLeg]);
  const minKm = Math.min(...kms);
  const maxKm = Math.max(...kms);
  const x = (city: number) => table.headerWidth + columnWidth * (cities.indexOf(city) + 0.5);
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
      // Where the two lines meet, one label goes on each side.
      const isLabelAbove = isCost && (option.before !== option.lastLeg || classes === "before");
      return [
        dot(x(city), y(km), isCost ? 5.5 : 3, classes),
        isLabelled && centredLabel(x(city), y(km) + (isLabelAbove ? -9 : 18), km, width, `halo ${classes}`),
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
    const tailX = cities.includes(fromCity) ? x(fromCity) + gapForNumber : x(options[0].city) - columnWidth / 2;
    const headX = x(bestStop) - gapForNumber;
    return path(`M${tailX} ${axisY - 5}H${headX}m-7-5l7 5l-7 5`, "arrow");
  }

  return (
    <div class="crossing">
      {svgPicture(width, height, [
        drawFrameAroundBestStop(),
        showsPrevious && drawLine(previousOptions, ({ lastLeg }) => lastLeg, "last-leg earlier"),
        drawLine(options, ({ cost }) => cost, "cost"),
        drawLineWithDots(({ before }) => before, "before"),
        drawLineWithDots(({ lastLeg }) => lastLeg, "last-leg"),
        text(0, PLOT_TOP, "km"),
        text(0, axisY, "stop j"),
        drawPointerArrow(),
        options.map(({ city }) => text(x(city), axisY, city, city === bestStop ? "middle ink" : "middle halo")),
      ])}
      <p class="note keys">
        <span class="key before">longest leg before the stop</span>
        <span class="key last-leg">last leg to city {cell.city}</span>
        {showsPrevious && <span class="key earlier">last leg to city {cell.city - 1}</span>}
        <span class="key cost">cost</span>
      </p>
    </div>
  );
}
