// Checks the source against docs/architecture.md: what each part may import, and the rules for the page's state.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, extname, join, relative } from "node:path";
import { test } from "node:test";
import { parseAst } from "vite";

const doc = readFileSync("docs/architecture.md", "utf8");
const namesIn = (cell) => [...cell.matchAll(/`(\w+)`/g)].map(([, name]) => name);
/** A part is a file or folder directly under `src` or `www/src`. */
const partOf = (path) => path.split(/[/.]/)[0];

/** For each part in the doc's table of this folder, the other parts that it is said to use. */
function documentedUses(folder) {
  const rows = doc.split(`| \`${folder}/…\``)[1].split("\n\n")[0].split("\n").slice(2);
  const cells = rows.map((row) => row.split("|"));
  return Object.fromEntries(
    cells.flatMap(([, parts, , uses]) => namesIn(parts).map((part) => [part, namesIn(uses).sort()])),
  );
}

/** For each part that these files belong to, the other parts that `partsUsedBy` finds in its files. */
function actualUses(files, partsUsedBy) {
  const uses = {};
  for (const file of files) {
    const part = partOf(file);
    const others = partsUsedBy(file).filter((other) => other !== part);
    uses[part] = [...new Set([...(uses[part] ?? []), ...others])].sort();
  }
  return uses;
}

test("the crate's parts use what the doc says", () => {
  const files = readdirSync("src", { recursive: true }).filter(
    (file) => file.endsWith(".rs") && !["lib", "bin"].includes(partOf(file)),
  );
  function partsUsedBy(file) {
    const code = readFileSync(join("src", file), "utf8").replace(/\/\/.*/g, "");
    return [...code.matchAll(/crate::(\w+|{)/g)].map(([, part]) => part);
  }
  assert.deepEqual(actualUses(files, partsUsedBy), documentedUses("src"));
});

const pageFiles = readdirSync("www/src", { recursive: true }).filter((file) => /(?<!\.test|\.d)\.tsx?$/.test(file));
const sourceOf = (file) => readFileSync(join("www/src", file), "utf8");
const trees = new Map(pageFiles.map((file) => [file, parseAst(sourceOf(file), { lang: extname(file).slice(1) })]));

/** A node of a syntax tree and all nodes inside it. It does not look inside those for which `skipInside` is true. */
function nodesIn(node, skipInside = () => false) {
  if (skipInside(node)) return [node];
  const children = Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === "string");
  return [node, ...children.flatMap((child) => nodesIn(child, skipInside))];
}

/** Where a node stands, for a failure's message. */
const locationOf = (file, node) => `${file}:${sourceOf(file).slice(0, node.start).split("\n").length}`;

/** Every import of our own files, as its node and its path from www/src: static, dynamic, bare, or a re-export. */
function importsOf(file) {
  const nodes = nodesIn(trees.get(file)).filter((node) => node.source && /^(Import|Export)/.test(node.type));
  return nodes.flatMap((node) => {
    const path = node.source.value;
    assert.equal(typeof path, "string", `${locationOf(file, node)} imports a computed path, which cannot be checked`);
    if (!/^[./]/.test(path)) return [];
    const isTypeOnly = node.importKind === "type" || node.exportKind === "type";
    return { node, isTypeOnly, path: path.startsWith("/") ? relative("/src", path) : join(dirname(file), path) };
  });
}

/** Types may be imported from anywhere, so most rules are about the other imports. */
const valueImportsOf = (file) => importsOf(file).filter(({ isTypeOnly }) => !isTypeOnly);
const importedNames = ({ node }) =>
  node.specifiers?.map((specifier) => (specifier.imported ?? specifier.local).name) ?? [];

/** Fails unless `findNodes` finds nothing in these files. */
function assertNoneIn(files, findNodes) {
  assert.ok(files.length > 0, "there are files to check");
  const locations = files.flatMap((file) => findNodes(file).map((node) => locationOf(file, node)));
  assert.deepEqual([...new Set(locations)], []);
}

const importsWhere = (isForbidden) => (file) =>
  valueImportsOf(file)
    .filter(isForbidden)
    .map(({ node }) => node);

test("the page's parts use what the doc says", () => {
  const partsUsedBy = (file) =>
    valueImportsOf(file)
      .filter(({ path }) => !path.startsWith(".."))
      .map(({ path }) => partOf(path));
  // The shared style sheets are a part with no scripts.
  assert.deepEqual({ styles: [], ...actualUses(pageFiles, partsUsedBy) }, { styles: [], ...documentedUses("www/src") });
});

test("only main.tsx imports from the lesson", () => {
  const files = pageFiles.filter((file) => file !== "main.tsx" && partOf(file) !== "lesson");
  assertNoneIn(files, (file) => importsOf(file).flatMap(({ node, path }) => (partOf(path) === "lesson" ? node : [])));
});

/** Each of these may import only from those before it. */
const STATE_ORDER = ["message", "solver", "current", "picture", "input", "sharing", "dialogs", "start"];

test("the state's folders import in one direction", () => {
  const placeOf = (path) => STATE_ORDER.indexOf(path.split(/[/.]/)[1]);
  const files = pageFiles.filter((file) => partOf(file) === "state");
  const isLater = (path, file) => partOf(path) === "state" && placeOf(path) > placeOf(file);
  assertNoneIn(files, (file) => importsWhere(({ path }) => isLater(path, file))(file));
});

test("only the worker and state/solver/rust.ts run the wasm module", () => {
  const files = pageFiles.filter((file) => partOf(file) !== "worker" && file !== "state/solver/rust.ts");
  const isWasm = ({ path }) => path.startsWith("../pkg/");
  assertNoneIn(files, importsWhere(isWasm));
});

const isState = (path) => /^(lesson\/)?state\b/.test(path);

test("only the state calls the worker", () => {
  const files = pageFiles.filter((file) => !isState(file));
  const reachesWorker = (found) =>
    /^state\/solver\/(client|files|rust)\b/.test(found.path) || importedNames(found).includes("callIfLoaded");
  assertNoneIn(files, importsWhere(reachesWorker));
});

const ENTRY_FILES = ["main.tsx", "worker/main.ts"];
const STARTS_SOMETHING = /^(effect|subscribe|addEventListener|addListener|observe|setInterval|setTimeout)$/;

test("importing a module starts no subscription, effect or listener, unless it is an entry file", () => {
  const isFunction = (node) => node.type.includes("Function");
  const nameOf = (node) => node?.name ?? node?.property?.name ?? "";
  function startsSomething(node) {
    if (node.type === "CallExpression") return STARTS_SOMETHING.test(nameOf(node.callee));
    if (node.type === "AssignmentExpression") return /^on[a-z]+$/.test(nameOf(node.left));
    // A plain function that is called as a statement is there for its side effects, which may be any of those.
    const called = node.type === "ExpressionStatement" && node.expression.callee;
    return called && called.type !== "MemberExpression";
  }
  const files = pageFiles.filter((file) => !ENTRY_FILES.includes(file));
  assertNoneIn(files, (file) => nodesIn(trees.get(file), isFunction).filter(startsSomething));
});

const viewFiles = pageFiles.filter((file) => /^(lesson\/)?views\//.test(file));

test("no view writes a signal of the state", () => {
  assertNoneIn(viewFiles, (file) => {
    const stateImports = valueImportsOf(file).filter(({ path }) => isState(path));
    const names = stateImports.flatMap(({ node }) => node.specifiers ?? []).map(({ local }) => local.name);
    const writes = nodesIn(trees.get(file)).filter(({ type }) => /^(Assignment|Update)Expression$/.test(type));
    const isSignalValue = ({ object, property }) => property?.name === "value" && names.includes(object.name);
    return writes.filter(({ left, argument }) => nodesIn(left ?? argument).some(isSignalValue));
  });
});

test("no view looks an element up by its id", () => {
  for (const file of viewFiles)
    assert.doesNotMatch(
      sourceOf(file),
      /getElementById|document\.query|(querySelector|closest|isWithin)\([^)]*#/,
      file,
    );
});

test("the page's size limit is the reader's", () => {
  const [, mebibytes] = /MAX_BYTES: usize = (\d+) << 20/.exec(readFileSync("src/input/mod.rs", "utf8"));
  const [, power] = /MAX_INPUT_BYTES = 2 \*\* (\d+)/.exec(sourceOf("storage/formats/limit.ts"));
  assert.equal(2 ** power, mebibytes * 2 ** 20);
});
