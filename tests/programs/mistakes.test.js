// The ten tests of "Test your program" pass the lesson's programs, and catch every mistaken version of them.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { checkOutput, initSync, programTests } from "../../www/pkg/trucks.js";

initSync({ module: readFileSync("www/pkg/trucks_bg.wasm") });
const folder = mkdtempSync(join(tmpdir(), "trucks-slips-"));
after(() => rmSync(folder, { recursive: true }));

const sourceOf = (program) => readFileSync(`www/src/lesson/programs/${program}.cpp`, "utf8");

/** Each row of the table replaces one piece of a program. The pieces are written as in a JavaScript string. */
function withSlip(row) {
  const [program, slip, ...pieces] = row.split("\t");
  const [right, wrong] = pieces.map((piece) => piece.replace(/\\./g, (pair) => JSON.parse(`"${pair}"`)));
  assert.ok(sourceOf(program).includes(right), `${program} has no "${right}"`);
  return { name: `${program}: ${slip}`, source: sourceOf(program).replace(right, () => wrong) };
}

const rightPrograms = ["binary-search", "dynamic-programming", "random-order"].map((name) => ({
  name,
  source: sourceOf(name),
}));
const wrongPrograms = readFileSync("tests/data/programs/slips.tsv", "utf8").trim().split("\n").slice(1).map(withSlip);
const programs = [...rightPrograms, ...wrongPrograms];

/** Compiling is slow, so all programs go in one file, each in a namespace. The first argument chooses one. */
function compileAll() {
  const includes = programs.flatMap(({ source }) => source.match(/^#include.*/gm));
  const inNamespace = ({ source }, index) => {
    const body = source.replace(/^#include.*/gm, "").replace("int main()", "void run()");
    return `namespace p${index} {\n${body}\n#undef km\n}`;
  };
  const main = `void (*runs[])() = {${programs.map((_, index) => `p${index}::run`)}};
    int main(int, char** arguments) { runs[std::atoi(arguments[1])](); }`;
  const binary = join(folder, "programs");
  writeFileSync(
    `${binary}.cpp`,
    [...new Set(includes), "#include <cstdlib>", ...programs.map(inNamespace), main].join("\n"),
  );
  execFileSync("g++", ["-O1", "-w", "-o", binary, `${binary}.cpp`]);
  return binary;
}

const binary = compileAll();

/** Returns the numbers of the tests that a program fails. A crash or an endless loop leaves no right output. */
function failedTests(program) {
  const run = (input) =>
    spawnSync(binary, [String(programs.indexOf(program))], { input, encoding: "utf8", timeout: 10_000 });
  return programTests().flatMap(({ text }, index) =>
    checkOutput(index, run(text).stdout).verdict === "right" ? [] : index + 1,
  );
}

for (const program of rightPrograms) test(`${program.name} passes`, () => assert.deepEqual(failedTests(program), []));

test("every mistaken program fails a test", (context) => {
  const failures = wrongPrograms.map(failedTests);
  const catches = programTests().map((_, index) => failures.filter((failed) => failed.includes(index + 1)).length);
  context.diagnostic(`Of ${wrongPrograms.length} programs, the tests catch ${catches.join(", ")}`);
  assert.deepEqual(
    wrongPrograms.filter((_, index) => failures[index].length === 0).map(({ name }) => name),
    [],
  );
});
