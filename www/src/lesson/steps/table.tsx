// The steps of chapter 3, on dynamic programming. For one start city, the cell best[r][i] of a table is the reach of a
// truck that drives to city i with r refuels. The letters r, i and j (the last stop) are those of the C++ program.
// The steps in the middle of the chapter are in two-pointers.ts.
import type { Cell, Lesson } from "../../../pkg/trucks.js";
import { count, sentence } from "../../text/numbers";
import { LastStopExercise } from "../exercises/LastStopExercise";
import { type Bar, drawBars } from "../pictures/bars";
import { drawProduct, type Factor } from "../pictures/product";
import { drawCostRule, drawWholeMethod } from "../pictures/rules";
import { cellValue, isSameCell } from "../pictures/table-part";
import { ruleWithTable, tableWithLastStops, tableWithWays } from "../pictures/table-pictures";
import type { Way } from "../pictures/ways";
import { tableExcerpt } from "../programs/excerpts";
import { code, equation, formula, stepCount } from "./phrases";
import type { Step } from "./step";
import { bestStopOf, cellName, chosenOrigin, twoPointerSteps } from "./two-pointers";

const MEMORY_LIMIT_MIB = 256;

function tableMeaningStep(lesson: Lesson): Step {
  const { start } = lesson.lane;
  const { chosen: cell, path } = lesson.table;
  const reach = cellValue(lesson, cell) ?? 0;
  const ways = [1, 3].map(
    (litres): Way => ({ title: `At ${litres} L/km, these stops need ${litres * reach} L`, cities: path, shows: "km" }),
  );
  return {
    name: "table",
    headline: "Dynamic programming: trucks with the same start share a table",
    sentences: sentence`A truck's reach does not depend on its consumption: the same stops are best at 1 L/km and at 3 L/km. So all trucks that start in city ${start} can read one table. The cell ${formula("best[r][i]")} holds the reach of a trip to city i with at most r refuels. For example, ${cellName(cell)} is ${reach} km.`,
    cell,
    // The other cells stay empty, because the exercise asks for one of them.
    picture: tableWithWays(lesson, { cell, isFilled: (each) => isSameCell(each, cell) }, ways),
    excerpt: tableExcerpt("int reach = best", { start }),
  };
}

function topRowsStep(lesson: Lesson): Step {
  const { table, positions } = lesson;
  const { start } = lesson.lane;
  const example = table.inRowOne;
  const { cell } = example;
  const km = positions[cell.city - 1] - positions[start - 1];
  const stops = example.options.filter(({ city }) => city > start);
  const ways = stops.map(
    ({ city, cost }): Way => ({
      title: `Stop in city ${city}: longest leg ${cost} km`,
      cities: [start, city, cell.city],
      shows: "km",
    }),
  );
  const withoutStop: Way = {
    title: "With no stop, the trip is one leg",
    cities: [start, cell.city],
    shows: "km",
  };
  const isFilled = (each: Cell) => each.refuels === 0 || each.city === start || isSameCell(each, cell);
  const aboutRowOne =
    stops.length > 0
      ? "try each city as the one stop, and keep the shortest longest leg"
      : "there is no city to stop in";
  return {
    name: "row 0",
    headline: "First fill row 0, and then row 1",
    sentences: sentence`Row 0 allows no refuel, so ${formula("best[0][i] = km[i] − km[start]")}, where ${formula("km[i]")} is the position of city i. A trip to the start has no leg, so ${formula("best[r][start] = 0")}. For ${cellName(cell)}, ${aboutRowOne}: ${example.km} km. The rest of row 1 is filled in the same way.`,
    picture: tableWithWays(lesson, { cell, isFilled, showsPositions: true }, stops.length > 0 ? ways : [withoutStop]),
    excerpt: tableExcerpt("best[0][i] =", { start, i: cell.city, "km[i] - km[start]": km }),
  };
}

function exerciseStep(lesson: Lesson): Step {
  const { cell, options } = lesson.table.exercise;
  const task =
    options.length > 1
      ? "The row before is already filled, so we know the longest leg up to each stop. After the last stop comes one more leg. Choose the last stop that makes the longest leg shortest."
      : "There is no city between them, so there is only one choice. A truck with an earlier start has more choices.";
  return {
    name: "choose stop",
    isExercise: true,
    headline: sentence`Your turn: choose the last stop for ${cellName(cell)}`,
    sentences: sentence`A truck drives from city ${lesson.lane.start} to city ${cell.city} with at most ${count(cell.refuels, "refuel")}. ${task}`,
    picture: (width, height) => <LastStopExercise {...{ lesson, width, height }} />,
  };
}

function stopCostStep(lesson: Lesson): Step {
  const origin = lesson.table.exercise;
  const { cell, km } = origin;
  const { city: j, before, lastLeg } = bestStopOf(origin);
  const answer = j === lesson.lane.start ? "making no stop" : sentence`city ${j}`;
  return {
    name: "stop cost",
    headline: "The cost of a last stop is the longest leg of the trip",
    sentences: sentence`A last stop in city j uses one refuel. So the longest leg before it is in the row above, in column j. The last leg goes from j to i. The cost is the larger of the two. For ${cellName(cell)}, ${answer} is best: it costs ${equation(sentence`max(${before}, ${lastLeg})`, km)}.`,
    picture: tableWithLastStops(lesson, origin, { box: drawCostRule("cost(j) ="), lines: 1 }),
    excerpt: tableExcerpt("return max(before", { r: cell.refuels, j, i: cell.city, before, lastLeg }),
  };
}

function recurrenceStep(lesson: Lesson): Step {
  const origin = chosenOrigin(lesson);
  const { cell, km } = origin;
  const { city: j, before, lastLeg } = bestStopOf(origin);
  return {
    name: "last stop",
    headline: "The recurrence: try every last stop, and keep the best",
    sentences: sentence`Try every j from the start to ${formula("i − 1")}. The choice ${formula("j = start")} means no stop. The cell gets the smallest cost, so ${cellName(cell)} is ${km} km. Each row needs only the row above it, so fill the rows from the top down. You can choose any other cell.`,
    cell,
    picture: tableWithLastStops(lesson, origin, { box: drawCostRule("best[r][i] = min over j of"), lines: 1 }),
    excerpt: tableExcerpt("return max(before", { r: cell.refuels, j, i: cell.city, before, lastLeg }),
  };
}

function lookUpStep(lesson: Lesson): Step {
  const { truck, start, reach, consumption, need } = lesson.lane;
  const cell = lesson.table.own;
  return {
    name: "look up",
    headline: "Each truck reads one cell of its start's table",
    sentences: sentence`Truck ${truck} is in the group that starts in city ${start}. Its cell ${cellName(cell)} is ${reach} km. It uses ${count(consumption, "litre")} per km, so it needs ${count(need, "litre")}.`,
    picture: ruleWithTable(lesson, { box: drawWholeMethod(), lines: 4 }, cell),
    excerpt: tableExcerpt("1LL * reach", { start, reach, "t.consumption": consumption }),
  };
}

function costStep({ contest }: Lesson): Step {
  const n = contest.cities;
  const cells: Factor[] = [
    [n, "starts"],
    [n, "rows"],
    [n, "cities"],
  ];
  return {
    name: "cost",
    headline: "The cost: n³ steps for the tables, and one for each truck",
    sentences: sentence`In a row, i and j only move right. So a row takes ${formula("O(n)")} steps, and not ${formula("O(n²)")}. There are n tables of about n rows, and m trucks. The program takes ${formula("O(n³ + m)")} time and ${formula("O(n² + m)")} memory.`,
    picture: () => [
      drawProduct("Trying every last stop", [...cells, [n, "stops"]], stepCount(contest.everyStop), true),
      drawProduct("With two pointers", cells, stepCount(contest.dynamicProgramming), false),
    ],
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
    headline: sentence`The usual mistake: keeping ${formula(`${side} × ${side} × ${side}`)} numbers`,
    sentences: sentence`The tables of all starts, in ${code("long long")}, take almost twice the memory limit. A reach fits in an ${code("int")}. If you group the trucks by start, you need only one table at a time.`,
    picture: () => drawBars(bars, { line }),
    excerpt: tableExcerpt("fillTable(start);", { start: lane.start, "sizeof best[0][0]": 4 }),
  };
}

export const tableSteps = (lesson: Lesson) => [
  tableMeaningStep(lesson),
  topRowsStep(lesson),
  exerciseStep(lesson),
  stopCostStep(lesson),
  recurrenceStep(lesson),
  ...twoPointerSteps(lesson),
  lookUpStep(lesson),
  costStep(lesson),
  memoryMistakeStep(lesson),
];
