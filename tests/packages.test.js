// Installs what we ship, outside the checkout. `scripts/pack` must have run.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

const SAMPLE = readFileSync("tests/inputs/clean.txt", "utf8");
const away = mkdtempSync(join(tmpdir(), "trucks-packages-"));
after(() => rmSync(away, { recursive: true }));

const run = (command, args, options) => execFileSync(command, args, { cwd: away, encoding: "utf8", ...options });
const fileIn = (folder, ending) =>
  resolve(
    folder,
    readdirSync(folder).find((name) => name.endsWith(ending)),
  );

function installedCommandSolves(...source) {
  // The shared build folder only saves time.
  const flags = [
    "--quiet",
    "--locked",
    "--debug",
    "--force",
    "--root",
    away,
    "--target-dir",
    resolve("target/install"),
  ];
  run("cargo", ["install", ...flags, ...source]);
  assert.equal(run(join(away, "bin/trucks"), [], { input: SAMPLE }), "55\n");
}

test("the npm package solves the sample, and has real types", () => {
  writeFileSync(join(away, "package.json"), '{ "type": "module" }');
  run("npm", ["install", "--offline", "--no-audit", fileIn("target/npm", ".tgz")]);
  writeFileSync(
    join(away, "use.js"),
    `import { solve } from "trucks-and-cities";
     const solution = solve(${JSON.stringify(SAMPLE)});
     /** @type {bigint | undefined} */
     const need = solution.plan(3)?.need;
     // @ts-expect-error: litres are not numbers
     /** @type {number} */ const tank = solution.tank;
     console.log(tank, need, solution.plan(6)?.stops);`,
  );
  assert.equal(run("node", ["use.js"], { env: { ...process.env, FORCE_COLOR: "0" } }), "55n 52n [ 3, 4 ]\n");
  run(resolve("node_modules/.bin/tsc"), [
    "--noEmit",
    "--checkJs",
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "esnext",
    "use.js",
  ]);
  assert.doesNotMatch(readFileSync(join(away, "node_modules/trucks-and-cities/index.d.ts"), "utf8"), /\bany\b/);
});

test("the packaged crate installs a working command", () => {
  run("cargo", ["package", "--quiet", "--locked", "--allow-dirty", "--no-verify", "--target-dir", away], { cwd: "." });
  const crate = fileIn(join(away, "package"), ".crate");
  run("tar", ["xf", crate]);
  installedCommandSolves("--path", join(away, basename(crate, ".crate")));
});

test("the repository installs a working command", { skip: !existsSync(".git") }, () => {
  installedCommandSolves("--git", pathToFileURL(".").href);
});
