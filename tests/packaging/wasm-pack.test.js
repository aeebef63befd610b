// A plain `wasm-pack build` writes the JavaScript library, and no other build gets that library without asking for it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

const folder = mkdtempSync(join(tmpdir(), "trucks-wasm-pack-"));
after(() => rmSync(folder, { recursive: true }));

/** Runs a command with a Rust compiler that has the wasm target. */
const withWasm = (...command) =>
  execFileSync("bash", ["-c", 'source scripts/lib/setup.sh; with_wasm "$@"', "bash", ...command]);

const exportsOf = (file) =>
  WebAssembly.Module.exports(new WebAssembly.Module(readFileSync(file))).map(({ name }) => name);

test("wasm-pack build --target web writes the library", async () => {
  const pkg = join(folder, "pkg");
  withWasm("wasm-pack", "--quiet", "build", "--target", "web", "--mode", "no-install", "--out-dir", pkg);
  const library = await import(pathToFileURL(join(pkg, "trucks_and_cities.js")));
  library.initSync({ module: readFileSync(join(pkg, "trucks_and_cities_bg.wasm")) });

  assert.deepEqual(Object.keys(library), ["Solution", "default", "initSync", "solve"]);
  const solution = library.solve(readFileSync("tests/data/inputs/clean.txt"));
  assert.equal(solution.tank, 55n);
  assert.deepEqual(solution.plan(6).stops, [3, 4]);
});

test("a native build has wasm-bindgen only if it asks for the bindings", () => {
  function hasWasmBindgen(...flags) {
    const tree = execFileSync("cargo", ["tree", "--locked", "--edges", "no-dev", ...flags], { encoding: "utf8" });
    return tree.includes("wasm-bindgen");
  }
  assert.equal(hasWasmBindgen(), false);
  assert.equal(hasWasmBindgen("--no-default-features"), false);
  assert.equal(hasWasmBindgen("--no-default-features", "--target", "wasm32-wasip1"), false);
  assert.equal(hasWasmBindgen("--features", "wasm"), true);
});

test("the page's wasm does not export the library", () => {
  const libraryNames = (file) => exportsOf(file).filter((name) => /^(solve$|solution_)/.test(name));
  assert.ok(libraryNames("target/npm/build/trucks_bg.wasm").includes("solve"));
  assert.deepEqual(libraryNames("www/pkg/trucks_bg.wasm"), []);
});

test("a wasm crate that depends on this one does not export the library", () => {
  const manifest = `
    package = { name = "user", edition = "2024" }
    lib = { path = "lib.rs", crate-type = ["cdylib"] }
    dependencies.trucks-and-cities.path = ${JSON.stringify(resolve("."))}
    profile.dev.debug = false`;
  const source = `
    #[unsafe(no_mangle)]
    pub extern "C" fn answer() -> u64 {
        trucks_and_cities::solve(trucks_and_cities::read(b"2 1 1 2 1 2 1 0").unwrap().into_problem()).tank()
    }`;
  writeFileSync(join(folder, "Cargo.toml"), manifest);
  writeFileSync(join(folder, "lib.rs"), source);
  copyFileSync("Cargo.lock", join(folder, "Cargo.lock"));
  // This build needs a folder of its own. Cargo puts no hash in the file name of a library that is also a cdylib, so in a
  // shared folder this build would replace the one that has the bindings, and Cargo would not notice.
  const flags = ["--target", "wasm32-unknown-unknown", "--target-dir", "target/dependent"];
  withWasm("cargo", "build", "--quiet", "--manifest-path", join(folder, "Cargo.toml"), ...flags);

  const names = exportsOf("target/dependent/wasm32-unknown-unknown/debug/user.wasm");
  assert.deepEqual(
    names.filter((name) => ["answer", "solve"].includes(name)),
    ["answer"],
  );
});
