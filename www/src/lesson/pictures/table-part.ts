// Decides which rows and columns of chapter 3's table a step shows, and where the columns stand. The table and the
// chart under it both use the result, so that their cities line up.
import type { Cell, Lesson, Origin, Part } from "../../../pkg/trucks.js";
import { textWidth } from "./svg";

export type TablePart = {
  /** The number of refuels of each row. */
  rows: number[];
  /** The city of each column. Cities may be left out between them. */
  cities: number[];
  /** The width of the column with the rows' names. */
  headerWidth: number;
  columnWidth: number;
  /** Returns a cell's value, or undefined if the lesson's numbers do not have it. */
  kmOf: (cell: Cell) => number | undefined;
};

/** A row's name is this much wider than its number. */
const ROW_NAME_WIDTH = 74;
const CELL_PADDING = 10;

export const isSameCell = (a: Cell, b: Cell) => a.refuels === b.refuels && a.city === b.city;

const valueIn = ({ rows, corner }: Part, { refuels, city }: Cell): number | undefined =>
  rows[refuels - corner.refuels]?.[city - corner.city];

/** Returns the first of the parts that Rust has computed which has this cell. */
const partWith = ({ table: { parts } }: Lesson, cell: Cell) =>
  parts.find((part) => valueIn(part, cell) !== undefined) ?? parts[0];

/** Returns a cell's value, or undefined if Rust has not computed it. */
export const cellValue = (lesson: Lesson, cell: Cell) =>
  cell.city === lesson.lane.start ? 0 : valueIn(partWith(lesson, cell), cell);

/** Keeps as many of the cities as fit. The most important must come first. */
function layOut({ positions }: Lesson, rows: number[], cities: number[], width: number) {
  const headerWidth = ROW_NAME_WIDTH + textWidth(Math.max(...rows));
  const room = width - headerWidth - 2;
  const largestKm = positions[Math.max(...cities) - 1];
  const minColumnWidth = textWidth(Math.max(largestKm, ...cities)) + CELL_PADDING;
  const kept = [...new Set(cities)].slice(0, Math.max(1, Math.floor(room / minColumnWidth)));
  return { rows, headerWidth, cities: kept.sort((a, b) => a - b), columnWidth: room / kept.length };
}

const nearestFirst = (cities: number[], to: number) => [...cities].sort((a, b) => Math.abs(a - to) - Math.abs(b - to));
const citiesOf = ({ rows, corner }: Part) => rows[0].map((_, index) => corner.city + index);
const rowsOf = ({ rows, corner }: Part) => rows.map((_, index) => corner.refuels + index);

/** Returns the start's column, and the rows and columns around `cell`. */
export function partAround(lesson: Lesson, cell: Cell, width: number): TablePart {
  const part = partWith(lesson, cell);
  const cities = [cell.city, lesson.lane.start, ...nearestFirst(citiesOf(part), cell.city)];
  return { ...layOut(lesson, rowsOf(part), cities, width), kmOf: (each) => cellValue(lesson, each) };
}

/** Returns the row of a cell and the row above it, with a column for each last stop that is tried for the cell. */
export function partWithStops(lesson: Lesson, { cell, stop, options }: Origin, width: number): TablePart {
  const stops = options.map(({ city }) => city);
  // On a short road the other columns stay too, so that nothing moves when another cell is chosen.
  const usual = [lesson.lane.start, ...citiesOf(partWith(lesson, cell))];
  const fitsUsual = [cell.city, ...stops].every((city) => usual.includes(city));
  const others = fitsUsual ? usual : [lesson.lane.start];
  const cities = [cell.city, ...nearestFirst(stops, stop), ...others];
  function kmOf(each: Cell) {
    const option = options.find(({ city }) => isSameCell(each, { refuels: cell.refuels - 1, city }));
    return option?.before ?? cellValue(lesson, each);
  }
  return { ...layOut(lesson, [cell.refuels - 1, cell.refuels], cities, width), kmOf };
}
