// The lesson's three programs are right, and only the first is too slow. Their speed is counted in steps, not timed.
import assert from "node:assert/strict";
import { execFile, execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { after, describe, test } from "node:test";
import { promisify } from "node:util";

const run = promisify(execFile);

const TRUCKS = "target/release/trucks";
const SHAPES = ["random", "few-stops", "tight", "rising", "long-haul"];
const folder = mkdtempSync(join(tmpdir(), "trucks-programs-"));
after(() => rmSync(folder, { recursive: true }));

const fullSize = (shape) => execFileSync(TRUCKS, ["gen", "--shape", shape], { maxBuffer: 2 ** 28 });

/** A step is one round of any loop. The count goes to standard error when the program ends. */
const STEP_COUNTER = `
struct Counter { long long steps; ~Counter() { fprintf(stderr, "%lld", steps); } } counter;
#define while(...) while (__VA_ARGS__) if (counter.steps++, false); else
#define for(...) for (__VA_ARGS__) if (counter.steps++, false); else
`;

async function stepsOn(binary, shape) {
  const running = run(binary);
  running.child.stdin.end(fullSize(shape));
  const { stderr: count } = await running;
  assert.match(count, /^[1-9]\d*$/);
  return Number(count);
}

/** Returns the most steps that a program takes on the contest's largest tests of these shapes. */
async function mostSteps(name, shapes) {
  const [source, binary] = [readFileSync(`www/src/lesson/programs/${name}.cpp`, "utf8"), join(folder, name)];
  writeFileSync(`${binary}.cpp`, source.replace("using namespace std;", `$&${STEP_COUNTER}`));
  await run("g++", ["-O2", "-w", "-o", binary, `${binary}.cpp`]);
  const counts = await Promise.all(shapes.map((shape) => stepsOn(binary, shape)));
  return Math.max(...counts);
}

describe("the lesson's programs", { concurrency: availableParallelism() }, () => {
  for (const name of ["binary-search", "dynamic-programming", "random-order"]) {
    test(`${name} passes trucks stress in the contest's memory, given time`, async () => {
      const source = `www/src/lesson/programs/${name}.cpp`;
      // `run` throws unless the exit status is 0.
      const { stdout } = await run(TRUCKS, ["stress", "--time-limit", "120", source]);
      assert.match(stdout, /^Passed/);
    });
  }

  // The lesson says that about a billion steps fit in the judge's 2 seconds. Both bounds below are far from that.
  test("a search for every truck takes over two billion steps", async () => {
    const steps = await mostSteps("binary-search", ["rising"]);
    assert.ok(steps > 2e9, `${steps} steps`);
  });

  for (const name of ["dynamic-programming", "random-order"]) {
    test(`${name} takes under a quarter of a billion`, async () => {
      const steps = await mostSteps(name, SHAPES);
      assert.ok(steps < 2.5e8, `${steps} steps`);
    });
  }
});
