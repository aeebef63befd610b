// Puts together the pictures of chapter 3. Each has a part of the table, and under it a drawing that gets the rest of
// the room.
import type { ComponentChildren } from "preact";
import type { Cell, Lesson, Origin } from "../../../pkg/trucks.js";
import { clamp } from "../../util/clamp";
import type { Step } from "../steps/step";
import { ReachTable, type TableProps, tableHeight } from "../views/ReachTable";
import { type CrossingOptions, drawCrossing } from "./crossing";
import { LastStops } from "./last-stops";
import { ruleHeight } from "./rules";
import { partAround, partWithStops, type TablePart } from "./table-part";
import { drawWays, type Way } from "./ways";

type Picture = Step["picture"];
/** A box from rules.tsx that stands above the table, and how many lines it has. */
type Rule = { box: ComponentChildren; lines: number };
type TableOptions = Pick<TableProps, "cell" | "isFilled" | "showsPositions">;

const heightOf = (rule?: Rule) => (rule ? ruleHeight(rule.lines) : 0);
/** Returns the height at which the table's rows fill this much room, together with the row of cities. */
const rowHeightToFill = (room: number, { rows }: TablePart) => clamp((room - 40) / rows.length, 27, 80);

/** Draws the table, and under it some ways along the road. */
export const tableWithWays =
  (lesson: Lesson, options: TableOptions, ways: Way[]): Picture =>
  (width, height, chooseCell) => {
    const part = partAround(lesson, options.cell, width);
    const table = { lesson, part, chooseCell, rowHeight: rowHeightToFill(height / 3, part), ...options };
    return [<ReachTable {...table} />, drawWays(ways, lesson.positions, width, height - tableHeight(table))];
  };

/** Draws a rule, and under it the table. */
export const ruleWithTable =
  (lesson: Lesson, rule: Rule, cell: Cell): Picture =>
  (width, height, chooseCell) => {
    const part = partAround(lesson, cell, width);
    const rowHeight = rowHeightToFill(height - heightOf(rule), part);
    return [rule.box, <ReachTable {...{ lesson, part, cell, chooseCell, rowHeight }} />];
  };

const tableForOrigin = (lesson: Lesson, origin: Origin, width: number): TableProps => ({
  lesson,
  part: partWithStops(lesson, origin, width),
  cell: origin.cell,
  stop: origin.stop,
});

/** Draws a rule, the two rows of the table that it uses, and the legs for the last stops of `origin`. */
export const tableWithLastStops =
  (lesson: Lesson, origin: Origin, rule: Rule): Picture =>
  (width, height, chooseCell) => {
    const table = { ...tableForOrigin(lesson, origin, width), chooseCell, showsPositions: true };
    const rowsHeight = height - heightOf(rule) - tableHeight(table);
    return [rule.box, <ReachTable {...table} />, <LastStops {...{ lesson, origin, width }} height={rowsHeight} />];
  };

type ChartOptions = CrossingOptions & Pick<TableProps, "isFilled" | "bestStops"> & { rule?: Rule };

/** Draws two rows of the table, and under their columns the chart of a cell's last stops. */
export const tableWithChart =
  (lesson: Lesson, origin: Origin, { rule, isFilled, bestStops, ...chart }: ChartOptions = {}): Picture =>
  (width, height, chooseCell) => {
    const table = { ...tableForOrigin(lesson, origin, width), chooseCell, isFilled, bestStops };
    const chartHeight = height - heightOf(rule) - tableHeight(table);
    return [rule?.box, <ReachTable {...table} />, drawCrossing(origin, table.part, width, chartHeight, chart)];
  };
