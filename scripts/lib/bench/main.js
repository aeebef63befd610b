// Prints the tables of docs/performance.md, and checks every answer that it times.
import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { BASELINE, csvSummary, median, peakMemory, printed, TRUCKS, time } from "./command.js";
import { writeDefaultInputs, writeInputForms } from "./inputs.js";
import { timeOpenings } from "./opening.js";
import { timePages } from "./page.js";
import { describeShape, drawShapes, writeShape } from "./shapes.js";

const USAGE = `usage: scripts/bench [--only TABLE] [--seed K] [--against OTHER.html] [BASELINE [INPUT...]]

BASELINE is a program that takes "shuffle" or "table", reads an input and prints its tank. The default is
scripts/lib/bench/baseline.cpp.

Without INPUTs, each shape is generated at full size and at ten times that. An INPUT of over 250,000 trucks is compared
with the smaller one whose name is the same up to its first dot.

--only TABLE          Prints one table: opening, full-size, larger, forms, search or larger-search.
--seed K              Chooses the shapes that the two searches try. The default is 1.
--against OTHER.html  Also times another build of the page, in turns with this one. A column that ends in "÷ other"
                      divides this build's figure by the other's. Under 1 is better for a time, and over 1 for a
                      frame rate.`;
const RUNS = 11;
/** The time to open a page varies a lot, so its median needs more runs than the others. */
const OPENINGS = 41;
const SLOWDOWNS = { "full speed": 1, "throttled four times": 4 };
const TABLES = {
  opening: () => printTable("Opening", Object.keys(SLOWDOWNS), opening),
  "full-size": () =>
    printTable(
      "Full size",
      inputs.filter((input) => !isLarger(input)),
      fullSize,
    ),
  larger: () => printTable("Larger", inputs.filter(isLarger), larger),
  forms: () => printTable("Forms", inputs.slice(0, 1), forms),
  search: () => printWorstShapes("Slowest of 100 shapes", drawShapes(100, 400, seed), searchFullSize),
  "larger-search": () => printWorstShapes("Slowest of 40 larger shapes", drawShapes(40, 4000, seed), searchLarger),
};
const TABLES_WITH_INPUTS = ["full-size", "larger", "forms"];
/** A search prints this many of the worst shapes by each of its measures. */
const WORST_SHAPES = 3;

const { values, positionals } = parseArgs({
  options: {
    help: { type: "boolean" },
    only: { type: "string" },
    seed: { type: "string", default: "1" },
    against: { type: "string" },
  },
  allowPositionals: true,
});
const [baseline = BASELINE, ...givenInputs] = positionals;
const seed = Number(values.seed);
if (values.help) {
  console.log(USAGE);
  process.exit();
}

/** @param {string} message */
function exitWithUsage(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}
if (values.only !== undefined && !Object.hasOwn(TABLES, values.only))
  exitWithUsage(`There is no table "${values.only}".`);
if (!Number.isInteger(seed)) exitWithUsage("The seed must be a whole number.");
if (values.against !== undefined && !existsSync(values.against)) exitWithUsage(`There is no file "${values.against}".`);

/** This holds the address of our page, followed by that of the page given with --against. */
const builds = [new URL("../../../www/dist/index.html", import.meta.url).href];
if (values.against) builds.push(pathToFileURL(values.against).href);

const scratch = mkdtempSync(join(tmpdir(), "trucks-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
const output = join(scratch, "output");
const tableNames = values.only
  ? [values.only]
  : Object.keys(TABLES).filter((name) => givenInputs.length === 0 || !name.endsWith("search"));
const needsInputs = givenInputs.length === 0 && tableNames.some((name) => TABLES_WITH_INPUTS.includes(name));
const inputs = needsInputs ? writeDefaultInputs(scratch) : givenInputs;

/** @param {string} input */
const nameOf = (input) => basename(input).split(".")[0];
/** @param {string} input */
const trucksIn = (input) => Number(readFileSync(input).subarray(0, 40).toString().split(/\s+/)[1]);
/** @param {string} input */
const isLarger = (input) => trucksIn(input) > 250_000;

/**
 * Writes a division in full, such as "12 ÷ 28 ms = 0.43". The rounded figures are divided, so a reader can check it.
 * @type {(figure: number, base: number, unit?: string) => string}
 */
function ratio(figure, base, unit = "ms") {
  const [top, bottom] = [Math.round(figure), Math.round(base)];
  return `${top} ÷ ${bottom} ${unit} = ${(top / bottom).toFixed(2)}`;
}

/** @type {(page: Record<string, number>) => string} */
const frameRates = ({ scroll, zoom }) => `${scroll.toFixed(0)}, ${zoom.toFixed(0)} fps`;
/** @type {(ours: Record<string, number>, other: Record<string, number>) => Record<string, string>} */
const rateRatios = (ours, other) => ({
  "scroll ÷ other": ratio(ours.scroll, other.scroll, "fps"),
  "zoom ÷ other": ratio(ours.zoom, other.zoom, "fps"),
});

/** @type {(command: string[], input: string, tank: string) => number} */
function timeTank(command, input, tank) {
  const ms = time(command, input, output);
  assert.equal(printed(output), tank, `${command.join(" ")} on ${input}`);
  return ms;
}

/** @type {(input: string, tank: string) => number} */
function timeCsv(input, tank) {
  const ms = time([TRUCKS, "--format", "csv"], input, output);
  assert.deepEqual(csvSummary(output), { tank, rows: trucksIn(input) }, `the CSV of ${input}`);
  return ms;
}

/**
 * Returns the median of each timing. The timings take turns, so that a busy machine slows them all equally.
 * @param {(() => number)[]} timings
 */
function medians(...timings) {
  const rounds = Array.from({ length: RUNS }, () => timings.map((timing) => timing()));
  return timings.map((_, at) => median(rounds.map((round) => round[at])));
}

/** @param {string} input */
function expectedTank(input) {
  time([baseline, "shuffle"], input, output);
  return printed(output);
}

/**
 * Loads the input in each build of the page, checks the answers, and returns the median figures of each build.
 * @type {(input: string, tank: string, options: import("./page.js").LoadOptions) => Promise<Record<string, number>[]>}
 */
async function pageFigures(input, tank, options) {
  return (await timePages(builds, input, options)).map(({ loads, scroll, zoom }, at) => {
    for (const load of loads) assert.equal(load.tank, tank, `${builds[at]} on ${input}`);
    const medianEntries = ["painted", "solved", "sorted", "longestFrame", "baseline"].map((key) => [
      key,
      median(loads.map((load) => load[key])),
    ]);
    return { ...Object.fromEntries(medianEntries), scroll, zoom };
  });
}

/** @param {string} processor */
async function opening(processor) {
  const file = join(scratch, "blank.html");
  writeFileSync(file, "<!doctype html><title>Blank</title><body></body>");
  const pages = builds.map((address) => ({ address, selector: "[data-truck]" }));
  const openings = [{ address: pathToFileURL(file).href, selector: "body" }, ...pages];
  const [blank, ours, other] = await timeOpenings(openings, { runs: OPENINGS, slowdown: SLOWDOWNS[processor] });
  return {
    "blank page": `${blank.toFixed(0)} ms`,
    "first picture": `${ours.toFixed(0)} ms`,
    ...(other && { "first picture ÷ other": ratio(ours, other) }),
  };
}

/** @param {string} input */
async function fullSize(input) {
  const tank = expectedTank(input);
  const timeTable = () => timeTank([baseline, "table"], input, tank);
  const [shuffle, table, ours, csv] = medians(
    () => timeTank([baseline, "shuffle"], input, tank),
    timeTable,
    () => timeTank([TRUCKS], input, tank),
    () => timeCsv(input, tank),
  );
  const [page, other] = await pageFigures(input, tank, { runs: RUNS, paste: true, timeBaseline: timeTable });
  return {
    "baseline: shuffle, table": `${shuffle.toFixed(0)}, ${table.toFixed(0)} ms`,
    "`trucks` ÷ best": ratio(ours, Math.min(shuffle, table)),
    "`--format csv` ÷ table": ratio(csv, table),
    "paste to painted ÷ table": ratio(page.painted, page.baseline),
    "paste to every need": `${page.solved.toFixed(0)} ms`,
    "longest frame": `${page.longestFrame.toFixed(0)} ms`,
    "scroll, zoom": frameRates(page),
    ...(other && {
      "paste to painted ÷ other": ratio(page.painted, other.painted),
      "longest frame ÷ other": ratio(page.longestFrame, other.longestFrame),
      ...rateRatios(page, other),
    }),
  };
}

/** @param {string} input */
async function larger(input) {
  const smaller = inputs.find((other) => nameOf(other) === nameOf(input) && trucksIn(other) < trucksIn(input)) ?? input;
  const [tank, smallerTank] = [expectedTank(input), expectedTank(smaller)];
  const [ours, base] = medians(
    () => timeTank([TRUCKS], input, tank),
    () => timeTank([TRUCKS], smaller, smallerTank),
  );
  const [csv, csvBase] = medians(
    () => timeCsv(input, tank),
    () => timeCsv(smaller, smallerTank),
  );
  const [page, other] = await pageFigures(input, tank, { runs: 3, paste: false });
  return {
    "`trucks` ÷ full size": ratio(ours, base),
    "peak memory": peakMemory(input),
    "`--format csv` ÷ full size": ratio(csv, csvBase),
    "open to painted": `${page.painted.toFixed(0)} ms`,
    "open to every need": `${page.solved.toFixed(0)} ms`,
    "sort by need": `${page.sorted.toFixed(0)} ms`,
    "scroll, zoom": frameRates(page),
    ...(other && {
      "open to painted ÷ other": ratio(page.painted, other.painted),
      ...rateRatios(page, other),
    }),
  };
}

/** @param {string} input */
async function forms(input) {
  const [tank, files] = [expectedTank(input), writeInputForms(input, scratch)];
  const times = medians(...Object.values(files).map((file) => () => timeTank([TRUCKS], file, tank)));
  return Object.fromEntries(Object.keys(files).map((form, at) => [form, ratio(times[at], times[0])]));
}

/** @typedef {Record<string, [ms: number, baseMs?: number]>} Measures */

/** @type {(shape: import("./shapes.js").Shape, input: string) => Measures} */
function searchFullSize(shape, input) {
  writeShape(shape, 400, 250_000, input);
  const tank = expectedTank(input);
  const commands = [[baseline, "shuffle"], [baseline, "table"], [TRUCKS]];
  const [shuffle, table, ours] = medians(...commands.map((command) => () => timeTank(command, input, tank)));
  return { "`trucks` ÷ best": [ours, Math.min(shuffle, table)] };
}

/** @type {(shape: import("./shapes.js").Shape, input: string) => Measures} */
function searchLarger(shape, input) {
  writeShape(shape, 4000, 2_500_000, input);
  const tank = expectedTank(input);
  // Checking the CSV takes seconds, so it is timed once.
  const [csv, [ours]] = [timeCsv(input, tank), medians(() => timeTank([TRUCKS], input, tank))];
  return { "`trucks`": [ours], "`trucks` ÷ `--format csv`": [ours, csv] };
}

/** @type {(title: string, shapes: import("./shapes.js").Shape[], measure: typeof searchLarger) => Promise<void>} */
async function printWorstShapes(title, shapes, measure) {
  const results = new Map(shapes.map((shape) => [describeShape(shape), measure(shape, join(scratch, "shape"))]));
  const size = (/** @type {Measures[string]} */ [ms, baseMs = 1]) => ms / baseMs;
  const worstBy = (/** @type {string} */ column) =>
    [...results].sort(([, a], [, b]) => size(b[column]) - size(a[column])).slice(0, WORST_SHAPES);
  const columns = Object.keys([...results.values()][0]);
  const worst = new Set(columns.flatMap(worstBy).map(([name]) => name));
  await printTable(title, [...worst], async (name) => {
    const cells = Object.entries(results.get(name)).map(([column, [ms, baseMs]]) => [
      column,
      baseMs ? ratio(ms, baseMs) : `${ms} ms`,
    ]);
    return Object.fromEntries(cells);
  });
}

/** @type {(title: string, rows: string[], measure: (row: string) => Promise<object>) => Promise<void>} */
async function printTable(title, rows, measure) {
  const printRow = (/** @type {string[]} */ cells) => console.log(`| ${cells.join(" | ")} |`);
  for (const [at, row] of rows.entries()) {
    const figures = await measure(row);
    const headings = [title, ...Object.keys(figures)];
    if (at === 0) {
      console.log();
      printRow(headings);
      printRow(headings.map(() => "---"));
    }
    printRow([nameOf(row), ...Object.values(figures)]);
  }
}

console.log(`${cpus().length} × ${cpus()[0].model}`);
for (const name of tableNames) await TABLES[name]();
