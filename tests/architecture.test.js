// Holds every import to the tables of docs/architecture.md.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";

const doc = readFileSync("docs/architecture.md", "utf8");
const namesIn = (cell) => [...cell.matchAll(/`(\w+)`/g)].map(([, name]) => name);
const partOf = (path) => path.split(/[/.]/)[0];

/** What the table of this folder says that each of its parts uses. */
function documented(folder) {
  const rows = doc.split(`| \`${folder}/…\``)[1].split("\n\n")[0].split("\n").slice(2);
  const cells = rows.map((row) => row.split("|"));
  return Object.fromEntries(
    cells.flatMap(([, parts, , uses]) => namesIn(parts).map((part) => [part, namesIn(uses).sort()])),
  );
}

/** What each part does use, where `imports` finds the parts that a file names. */
function actual(folder, wanted, imports) {
  const uses = {};
  for (const file of readdirSync(folder, { recursive: true }).filter(wanted)) {
    const others = imports(readFileSync(join(folder, file), "utf8"), file).filter((part) => part !== partOf(file));
    uses[partOf(file)] = [...new Set([...(uses[partOf(file)] ?? []), ...others])].sort();
  }
  return uses;
}

test("the crate's parts use what the doc says", () => {
  const wanted = (file) => file.endsWith(".rs") && !["lib", "bin"].includes(partOf(file));
  const imports = (code) => [...code.replace(/\/\/.*/g, "").matchAll(/crate::(\w+|{)/g)].map(([, part]) => part);
  assert.deepEqual(actual("src", wanted, imports), documented("src"));
});

const isScript = (file) => /\.tsx?$/.test(file);

test("the page's parts use what the doc says, and only actions call the worker", () => {
  function imports(code, file) {
    const used = code.replace(/^import type [^;]*;/gm, "");
    if (partOf(file) !== "state") assert.doesNotMatch(code, /state\/client|askLoaded/, file);
    if (partOf(file) !== "worker") assert.doesNotMatch(used, /^import [^;]*pkg\/trucks/m, file);
    const paths = [...used.matchAll(/^import [^;]*from "(\.[^"]*)";/gm)].map(([, path]) => join(dirname(file), path));
    return paths.filter((path) => !path.startsWith("..")).map(partOf);
  }
  assert.deepEqual(actual("www/src", isScript, imports), documented("www/src"));
});

test("the page's size limit is the reader's", () => {
  const [, mebibytes] = /MAX_BYTES: usize = (\d+) << 20/.exec(readFileSync("src/input/mod.rs", "utf8"));
  const [, power] = /LARGEST_INPUT = 2 \*\* (\d+)/.exec(readFileSync("www/src/storage/formats/limit.ts", "utf8"));
  assert.equal(2 ** power, mebibytes * 2 ** 20);
});

test("no view writes the state, or looks an element up by its id", () => {
  for (const file of readdirSync("www/src/views", { recursive: true }).filter(isScript)) {
    const code = readFileSync(join("www/src/views", file), "utf8");
    assert.doesNotMatch(code, /getElementById|document\.query|(querySelector|closest|isWithin)\([^)]*#/, file);
    const imported = [...code.matchAll(/import {([^}]*)} from "[./]*state\//g)].flatMap(([, names]) =>
      names.match(/\w+/g),
    );
    const written = [...code.matchAll(/(?<![.\w])(\w+)\.value(?: \S{0,2}= |\+\+|--)(?<!== |!= |>= |<= )/g)].map(
      ([, name]) => name,
    );
    assert.deepEqual(
      written.filter((name) => imported.includes(name)),
      [],
      file,
    );
  }
});
