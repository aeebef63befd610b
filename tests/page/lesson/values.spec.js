// Checks the values beside each step's line against its C++ program: a copy with a probe at that line must reach them.
// The probe stands before the statement, so a loop's line has the values with which the loop begins.
// Most of these tests take the steps from the source and open no browser. They are not unit tests because they need g++.
import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { Window } from "happy-dom";
import { runnerImport } from "vite";
import { highlightCpp } from "../../../www/highlight-cpp.js";
import { expect, SAMPLE, test, trucks } from "../app.js";
import { CHAPTERS, generated, goToStep, LOPSIDED, openLesson, readSteps, TWO_CITIES } from "../lesson.js";

const run = promisify(execFile);

/** A Vite plugin. `runnerImport` fails on the style sheets that the pictures import, and these tests need none. */
const skipStyles = {
  name: "skip-styles",
  enforce: "pre",
  resolveId: (id) => (id.endsWith(".css") ? "\0no-styles" : undefined),
  load: (id) => (id === "\0no-styles" ? "" : undefined),
};

let stepsOn;
test.beforeAll(async () => {
  const root = fileURLToPath(new URL("../../../www", import.meta.url));
  // The lesson's pictures measure the font when they are imported, which needs a document.
  globalThis.document = new Window().document;
  ({ stepsOn } = (await runnerImport("/testing/lesson.ts", { root, plugins: [highlightCpp(), skipStyles] })).module);
  delete globalThis.document;
});

/** The steps that show code, as the page shows them from this step on. */
async function excerptsOnPage(lesson) {
  const programOf = ({ chapter }) => Object.entries(CHAPTERS).find(([name]) => chapter.includes(name))[1];
  const steps = (await readSteps(lesson)).filter(({ lines }) => lines.length > 0);
  return steps.map((step) => ({ ...step, program: programOf(step) }));
}

/** The steps that show code, as the source makes them for these choices. They have the form of `excerptsOnPage`. */
function excerptsInSource(input, choices) {
  const steps = stepsOn(input, choices).filter(({ excerpt }) => excerpt);
  return steps.map(({ headline, excerpt }) => ({
    program: excerpt.program,
    current: excerpt.markedLine,
    headline,
    lines: excerpt.lines.map((line) => line.trim()),
    values: Object.entries(excerpt.values).map(([name, value]) => [name, String(value)]),
  }));
}

/** Many choices give the same step, which needs only one probe. */
const withoutRepeats = (steps) => [...new Map(steps.map((step) => [JSON.stringify(step), step])).values()];
const programsWithValues = (steps) =>
  new Set(steps.filter(({ values }) => values.length > 0).map(({ program }) => program));

/** The line of the program on which the statement of a step's current line begins. */
function statementOf({ lines, current, headline }, program) {
  const first = program.findIndex((_, at) => lines.every((line, on) => line === program[at + on]?.trim()));
  expect(first, `the lines of "${headline}" are the program's`).not.toBe(-1);
  let at = first + current;
  while (/(,|&&|\|\|)$/.test(program[at - 1])) at--;
  return at;
}

/** The program, changed to print on standard error each step whose values it reaches. */
function withProbes(source, steps) {
  const program = source.split("\n");
  const probes = program.map(() => []);
  for (const [id, step] of steps.entries()) {
    const equal = step.values.map(([name, value]) => ` && (long long)(${name}) == ${value.replace(/[\s,]/g, "")}LL`);
    probes[statementOf(step, program)].push(`(void)(!seen[${id}]${equal.join("")} && see(${id}))`);
  }
  const probed = program.map((line, at) => {
    if (probes[at].length === 0) return line;
    const isBareBody = /^[^/]*(\)|else)$/.test(program[at - 1]);
    return isBareBody ? `if (${probes[at]}, false); else ${line}` : `${probes[at]}; ${line}`;
  });
  return `#include <cstdio>
    bool seen[${steps.length}];
    bool see(int id) { fprintf(stderr, "%d ", id); return seen[id] = true; }
    ${probed.join("\n")}`;
}

/** The steps whose values their programs never have at that line, on this input and with this seed. */
async function wrongSteps(steps, input, seed = 1) {
  const tank = trucks([], input);
  const checks = [...new Set(steps.map(({ program }) => program))].map(async (source, number) => {
    const own = steps.filter(({ program }) => program === source);
    const binary = test.info().outputPath(`${number}`);
    writeFileSync(`${binary}.cpp`, withProbes(source.replace("seed = 1;", `seed = ${seed};`), own));
    await run("g++", ["-O1", "-w", "-o", binary, `${binary}.cpp`]);
    const running = run(binary);
    running.child.stdin.end(input);
    const { stdout, stderr } = await running;
    expect(stdout).toBe(tank);
    return own.filter(({ values }, id) => values.length > 0 && !stderr.split(" ").includes(String(id)));
  });
  const missed = (await Promise.all(checks)).flat();
  return missed.map(
    ({ headline, lines, current, values }) =>
      `${headline} | ${lines[current]} | ${values.map((pair) => pair.join(" = ")).join(", ")}`,
  );
}

/** Each input has other trucks to follow, and cells of the table to choose, as [refuels, city]. */
const INPUTS = {
  "the sample": {
    text: () => SAMPLE,
    others: [1, 2, 3, 4],
    cells: [
      [0, 4],
      [1, 2],
      [1, 7],
      [7, 7],
    ],
  },
  "a lopsided road": {
    text: () => LOPSIDED,
    others: [2, 3],
    cells: [
      [1, 5],
      [4, 7],
    ],
  },
  "two cities with no refuel": { text: () => TWO_CITIES, others: [], cells: [[2, 2]] },
  "400 cities": {
    text: () => generated("long-haul", "--trucks", "2000"),
    others: [2000],
    cells: [
      [31, 217],
      [400, 400],
    ],
  },
  "250,000 trucks": { text: () => generated("few-stops"), others: [], cells: [] },
};

for (const [name, { text, others, cells }] of Object.entries(INPUTS)) {
  test(`the steps' values are the programs' own: ${name}`, async () => {
    const input = text();
    const steps = excerptsInSource(input);
    expect(programsWithValues(steps).size).toBe(3);

    for (const [refuels, city] of cells) {
      const choices = { cell: [refuels, city, 0, 0] };
      expect(
        stepsOn(input, choices)
          .map(({ sentences }) => sentences)
          .join(),
      ).toContain(`best[${refuels}][${city}]`);
      steps.push(...excerptsInSource(input, choices));
    }
    for (const truck of others) {
      expect(
        stepsOn(input, { truck })
          .map(({ sentences }) => sentences)
          .join(),
      ).toMatch(new RegExp(`truck ${truck}\\b`, "i"));
      steps.push(...excerptsInSource(input, { truck }));
    }
    expect(await wrongSteps(withoutRepeats(steps), input)).toEqual([]);
  });
}

test("the page shows the source's lines and values, also for a chosen truck and cell", async ({ app }) => {
  const codeOf = (steps) => steps.map(({ program, lines, current, values }) => ({ program, lines, current, values }));
  const lesson = await openLesson(app, LOPSIDED);
  async function expectFromStart(choices) {
    await lesson.tab("binary search").click();
    await expect(lesson.button("Back")).toBeDisabled();
    expect(codeOf(await excerptsOnPage(lesson))).toEqual(codeOf(excerptsInSource(LOPSIDED, choices)));
  }
  await expectFromStart({});

  await lesson.tab("Dynamic programming").click();
  await lesson.field("To city").fill("5");
  await lesson.field("refuels").fill("1");
  await expect(lesson.sentences).toContainText("best[1][5]");
  await expectFromStart({ cell: [1, 5, 0, 0] });

  await lesson.tab("binary search").click();
  await goToStep(lesson, /longest leg/);
  await lesson.field("Truck").fill("2");
  await expect(lesson.sentences).toContainText(/truck 2\b/i);
  await expectFromStart({ truck: 2 });
});

test("after Shuffle again, they are those of the program with the seed that is shown", async ({ app }) => {
  const input = generated("rising", "--trucks", "1000");
  const lesson = await openLesson(app, input);
  await lesson.tab("Random order").click();
  await goToStep(lesson, /random order/);
  await lesson.button("Shuffle again").click();
  await expect(lesson.line.getByRole("definition").first()).toHaveText("2");
  expect(await wrongSteps(await excerptsOnPage(lesson), input, 2)).toEqual([]);
});

test("a value that is one off is found", async () => {
  const steps = excerptsInSource(SAMPLE);
  const wrong = steps.find(({ headline }) => /round 1/.test(headline));
  wrong.values[1][1] = String(Number(wrong.values[1][1]) + 1);
  expect(await wrongSteps(steps, SAMPLE)).toEqual([expect.stringContaining(wrong.headline)]);
});
