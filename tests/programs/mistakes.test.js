// The tests of "Test your program" pass right programs and catch every mistaken version of them. The diagnosis names a
// mistake of the catalogue only for a program that has it.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { initSync, judgeOutputs, programTests } from "../../www/pkg/trucks.js";

initSync({ module: readFileSync("www/pkg/trucks_bg.wasm") });
const folder = mkdtempSync(join(tmpdir(), "trucks-mistakes-"));
after(() => rmSync(folder, { recursive: true }));

const folderOf = (program) => (program === "tank-search" ? "tests/data/programs" : "www/src/lesson/programs");
const sourceOf = (program) => readFileSync(`${folderOf(program)}/${program}.cpp`, "utf8");

/**
 * Each row of the table replaces one piece of a program. The pieces are written as in a JavaScript string. The last column
 * has words from the mistake's entry in the catalogue, or "-" if it has none. After "may: " they are named only as a
 * possible cause. After "if any: " they need not be named, because the outputs also depend on the order of the trucks.
 */
function withMistake(row) {
  const [program, mistake, ...columns] = row.split("\t");
  const [right, wrong, expected] = columns.map((piece) => piece.replace(/\\./g, (pair) => JSON.parse(`"${pair}"`)));
  assert.ok(sourceOf(program).includes(right), `${program} has no "${right}"`);
  const [words, how = "fact"] = expected.split(": ").reverse();
  return { name: `${program}: ${mistake}`, source: sourceOf(program).replace(right, () => wrong), words, how };
}

const rightPrograms = ["binary-search", "dynamic-programming", "random-order", "tank-search"].map((name) => ({
  name,
  source: sourceOf(name),
}));
const wrongPrograms = readFileSync("tests/data/programs/mistakes.tsv", "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map(withMistake);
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

/** Returns what a student would enter for each test. */
function outputsOf(program) {
  return programTests().map(({ text }) => {
    const options = { input: text, encoding: "utf8", timeout: 10_000 };
    const { stdout, signal, error } = spawnSync(binary, [String(programs.indexOf(program))], options);
    if (error) return "TLE";
    return signal ? "Segmentation fault" : stdout;
  });
}

const outputs = new Map(programs.map((program) => [program, outputsOf(program)]));
const verdictsOf = (program) => judgeOutputs(outputs.get(program)).checks.map(({ verdict }) => verdict);
const namedAsFact = (entered) => /A program that (.*) prints exactly/.exec(judgeOutputs(entered).diagnosis)?.[1];
const namesOf = (found) => found.map(({ name }) => name);

test("right programs pass, and every mistaken program fails a test", () => {
  const passing = programs.filter((program) => verdictsOf(program).every((verdict) => verdict === "right"));
  assert.deepEqual(namesOf(passing), namesOf(rightPrograms));
});

test("a program with a mistake of the catalogue is led to it", () => {
  for (const program of wrongPrograms.filter(({ words, how }) => words !== "-" && how !== "if any")) {
    const { diagnosis } = judgeOutputs(outputs.get(program));
    const start = program.how === "fact" ? "A program that" : "may be";
    assert.match(diagnosis, new RegExp(`${start} [^.]*${program.words}`), program.name);
  }
});

test("after any number of the tests, no program is told of a mistake that it does not have", (context) => {
  const isToldFalsely = (program) =>
    outputs.get(program).some((_, last, all) => {
      const named = namedAsFact(all.map((output, index) => (index <= last ? output : "")));
      return named !== undefined && !named.includes(program.words);
    });
  const others = wrongPrograms.filter(({ words }) => words === "-");
  const withGuess = others.filter((program) => judgeOutputs(outputs.get(program)).diagnosis.includes("may be"));
  context.diagnostic(
    `${others.length} of ${wrongPrograms.length} are not in the catalogue. With a guess: ${namesOf(withGuess)}`,
  );
  assert.deepEqual(namesOf(wrongPrograms.filter(isToldFalsely)), []);
});
