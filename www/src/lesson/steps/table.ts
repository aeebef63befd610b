// The steps of chapter 3, on dynamic programming. For one start city, the cell best[r][i] of a table is the reach of a
// truck that drives to city i with r refuels. The letters r, i and j (the last stop) are those of the C++ program.
// The steps in the middle of the chapter are in two-pointers.ts.
import type { Cell, Lesson, Table } from "../../../pkg/trucks.js";
import { count, sentence } from "../../text/numbers";
import { type Bar, drawBars } from "../pictures/bars";
import { drawCrossing } from "../pictures/crossing";
import { drawProduct, type Factor } from "../pictures/product";
import { drawWays, type Way } from "../pictures/ways";
import { tableExcerpt } from "../programs/excerpts";
import { drawTable, type TableHighlight } from "../views/ReachTable";
import { code, refuelCount, stepCount } from "./phrases";
import type { Step as PlainStep } from "./step";

type Step = PlainStep & { tableHighlight?: TableHighlight };

import { twoPointerSteps } from "./two-pointers";

const MEMORY_LIMIT_MIB = 256;

/** Returns the name of the step that explains how a cell is computed. */
export const stepNameForCell = ({ refuels }: Cell) => (refuels === 0 ? "row 0" : "crossing");

/** Returns a cell's reach in km, or undefined if the cell is outside the part of the table that is shown. */
const cellValue = ({ rows, corner }: Table, { refuels, city }: Cell): number | undefined =>
  rows[refuels - corner.refuels]?.[city - corner.city];

const highlightIfShown = (table: Table, cell: Cell) => (cellValue(table, cell) === undefined ? undefined : { cell });
const cellName = ({ refuels, city }: Cell) => code(`best[${refuels}][${city}]`);

function tableMeaningStep({ lane: { start }, table, positions }: Lesson): Step {
  const { refuels: r, city: i } = table.chosen;
  const km = cellValue(table, table.chosen) ?? 0;
  const way: Way = { title: sentence`The best way to city ${i}`, cities: table.path, shows: "km" };
  return {
    name: "table",
    headline: "Dynamic programming: one table for all trucks from a city",
    sentences: sentence`A reach depends only on the start, the finish and the refuels, so find them all once. From city ${start}, the cell ${cellName(table.chosen)} is the reach with ${refuelCount(r)} to city ${i}: ${km} km.`,
    tableHighlight: { cell: table.chosen },
    picture: (width) => drawWays([way], positions, width),
    excerpt:
      r > 0
        ? tableExcerpt("best[r][i] = cost", { start, r, i, "cost(r, j, i)": km })
        : tableExcerpt("best[0][i] =", { start, i, "km[i] - km[start]": km }),
  };
}

function topRowStep({ lane: { start }, table, positions }: Lesson): Step {
  const { city: i } = table.chosen;
  const km = positions[i - 1] - positions[start - 1];
  return {
    name: "row 0",
    headline: "Row 0 is easy: with no refuel, the one leg is the whole way",
    sentences: sentence`From city ${start} to city ${i} that is ${km} km. Each later row has one more refuel, and is made from the row above it.`,
    tableHighlight: highlightIfShown(table, { refuels: 0, city: i }),
    picture: (width) => drawWays([{ title: "No refuel", cities: [start, i], shows: "km" }], positions, width),
    excerpt: tableExcerpt("best[0][i] =", { start, i, "km[i] - km[start]": km }),
  };
}

function recurrenceSteps({ lane: { start }, table, positions }: Lesson): Step[] {
  const origin = table.origins[table.chosen.city - table.corner.city];
  const { cell, km, stop: j, options } = origin;
  const { before, lastLeg } = options[j - options[0].city];
  const { refuels: r, city: i } = cell;
  const cellAbove = { refuels: r - 1, city: j };
  const parts: Way[] = [
    {
      title: sentence`Longest before: ${cellName(cellAbove)} = ${before}`,
      cities: table.pathBefore,
      shows: "before",
    },
    { title: sentence`Last leg: ${lastLeg}`, cities: [j, i], shows: "last-leg" },
  ];
  // A last stop in the start city stands for making no stop.
  const hasNoStop = j === start;
  const noStopSentences = sentence`City ${i} is the very next one, so the only full tank is the one at the start. The cell is that gap, ${km} km.`;
  const lastStopStep: Step = {
    name: "last stop",
    headline: "Every other cell asks: where is the last stop?",
    sentences: hasNoStop
      ? noStopSentences
      : sentence`Suppose it is city ${j}: the longest leg before it is in the row above, which has one refuel fewer. With the last leg, that stop costs max(${before}, ${lastLeg}) = ${km}.`,
    tableHighlight: { cell, origin },
    picture: (width) => drawWays(hasNoStop ? parts.slice(1) : parts, positions, width),
    excerpt: tableExcerpt("return max(before", { r, j, i, before, lastLeg }),
  };
  const crossingStep: Step = {
    name: "crossing",
    headline: "A cell takes its cheapest last stop, where two lines cross",
    sentences: hasNoStop
      ? noStopSentences
      : sentence`As the stop moves right, the longest leg before the stop never shrinks, and the last leg always does. A stop costs the longer one, so the best is city ${j}, with ${before} km up to there and a last leg of ${lastLeg}.`,
    tableHighlight: { cell, origin },
    picture: (width) => drawCrossing(origin, width),
    excerpt: tableExcerpt("best[r][i] = cost", { r, i, j, "cost(r, j, i)": km }),
  };
  return [lastStopStep, crossingStep];
}

function lookUpStep({ lane, table, search, positions }: Lesson): Step {
  const { truck, start, reach, consumption, need } = lane;
  const way: Way = { title: sentence`The best stops for truck ${truck}`, cities: search.best.path, shows: "km" };
  return {
    name: "look up",
    headline: "Each truck is now one look at the table",
    sentences: sentence`The program groups the trucks by start, and truck ${truck} is among those from city ${start}. Its cell ${cellName(table.own)} is ${reach} km, so it needs ${reach} × ${consumption} = ${count(need, "litre")}.`,
    tableHighlight: highlightIfShown(table, table.own),
    picture: (width) => drawWays([way], positions, width),
    excerpt: tableExcerpt("1LL * reach", { start, reach, "t.consumption": consumption }),
  };
}

function costStep({ lane, contest }: Lesson): Step {
  const n = contest.cities;
  const cells: Factor[] = [
    [n, "starts"],
    [n, "rows"],
    [n, "cities"],
  ];
  return {
    name: "cost",
    headline: "The cost: n³ steps for the tables, and one for each truck",
    sentences: sentence`The two pointers ${code("i")} and ${code("j")} each cross a row once, so it takes O(n) steps and not O(n²). In all that is O(n³ + m) time, and O(n² + m) memory.`,
    picture: () => [
      drawProduct("Trying every last stop", [...cells, [n, "stops"]], stepCount(contest.everyStop), true),
      drawProduct("With two pointers", cells, stepCount(contest.dynamicProgramming), false),
    ],
    excerpt: tableExcerpt("int j = start;", { start: lane.start }),
  };
}

function memoryMistakeStep({ lane, contest }: Lesson): Step {
  const side = contest.cities + 1;
  const [oneTableMiB, allTablesMiB, allLongTablesMiB] = contest.tableBytes.map((bytes) => Number(bytes) / 2 ** 20);
  const bar = (type: string, dimensions: number, size: number): Bar => ({
    name: code(`${type} best${`[${side}]`.repeat(dimensions)}`),
    value: `${size.toFixed(size < 10 ? 1 : 0)} MiB`,
    size,
    tone: size > MEMORY_LIMIT_MIB ? "bad" : undefined,
  });
  const bars = [bar("long long", 3, allLongTablesMiB), bar("int", 3, allTablesMiB), bar("int", 2, oneTableMiB)];
  const line = { name: `the judge's ${MEMORY_LIMIT_MIB} MiB`, size: MEMORY_LIMIT_MIB };
  return {
    name: "mistake",
    headline: `The usual mistake: a table of ${side} cubed 64-bit numbers`,
    sentences: sentence`Keeping every start's table in ${code("long long")} takes nearly twice the memory allowed. A reach fits an ${code("int")}, and if the trucks are grouped by start, one table can be used again and again.`,
    picture: () => drawBars(bars, { line }),
    excerpt: tableExcerpt("fillTable(start);", { start: lane.start, "sizeof best[0][0]": 4 }),
  };
}

export const tableSteps = (lesson: Lesson) =>
  [
    tableMeaningStep(lesson),
    topRowStep(lesson),
    ...recurrenceSteps(lesson),
    ...twoPointerSteps(lesson),
    lookUpStep(lesson),
    costStep(lesson),
    memoryMistakeStep(lesson),
  ].map(
    ({ tableHighlight, ...step }): PlainStep => ({
      ...step,
      cell: tableHighlight?.cell,
      picture: (width, height, chooseCell) => [
        tableHighlight && drawTable(lesson, tableHighlight, width, chooseCell),
        step.picture(width, height, chooseCell),
      ],
    }),
  );
