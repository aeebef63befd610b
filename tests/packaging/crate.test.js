// Installs the crate as users do, outside the checkout.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

const SAMPLE = readFileSync("tests/data/inputs/clean.txt", "utf8");
const scratch = mkdtempSync(join(tmpdir(), "trucks-packages-"));
after(() => rmSync(scratch, { recursive: true }));

const run = (command, args, options) => execFileSync(command, args, { cwd: scratch, encoding: "utf8", ...options });
const fileIn = (folder, ending) =>
  resolve(
    folder,
    readdirSync(folder).find((name) => name.endsWith(ending)),
  );

function installAndSolveSample(...source) {
  // Both installs use one build folder, so that the dependencies are compiled only once.
  const flags = [
    "--quiet",
    "--locked",
    "--debug",
    "--force",
    "--root",
    scratch,
    "--target-dir",
    resolve("target/install"),
  ];
  run("cargo", ["install", ...flags, ...source]);
  assert.equal(run(join(scratch, "bin/trucks"), [], { input: SAMPLE }), "55\n");
}

test("the packaged crate installs a working command", () => {
  run("cargo", ["package", "--quiet", "--locked", "--allow-dirty", "--no-verify", "--target-dir", scratch], {
    cwd: ".",
  });
  const crate = fileIn(join(scratch, "package"), ".crate");
  run("tar", ["xf", crate]);
  installAndSolveSample("--path", join(scratch, basename(crate, ".crate")));
});

test("the repository installs a working command", { skip: !existsSync(".git") }, () => {
  installAndSolveSample("--git", pathToFileURL(".").href);
});
