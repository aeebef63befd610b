// Checks what the crate's parts may use, and the rules for the page's state. biome.json says what the page's parts may import.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, extname, join, relative } from "node:path";
import { test } from "node:test";
import { parseAst } from "vite";

/** A part is a file or folder directly under `src` or `www/src`. */
const partOf = (path) => path.split(/[/.]/)[0];

const CRATE_USES = {
  model: [],
  buffer: [],
  parallel: [],
  input: ["model"],
  solver: ["model", "parallel"],
  generator: ["model", "buffer"],
  report: ["model", "buffer", "parallel", "solver"],
  explain: ["model", "buffer", "input", "solver"],
  internal: ["input", "solver", "report"],
  stress: ["model", "buffer", "parallel", "input", "solver", "generator", "explain"],
  wasm: ["model", "input", "solver", "generator", "report", "explain"],
};

test("each part of the crate uses only the parts that it may", () => {
  for (const file of readdirSync("src", { recursive: true })) {
    const part = partOf(file);
    if (!file.endsWith(".rs") || ["lib", "bin"].includes(part)) continue;
    const code = readFileSync(join("src", file), "utf8").replace(/\/\/.*/g, "");
    for (const [, used] of code.matchAll(/crate::(\w+|{)/g)) {
      assert.ok(used === part || CRATE_USES[part].includes(used), `${file} uses ${used}`);
    }
  }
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
