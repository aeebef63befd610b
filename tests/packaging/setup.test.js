// Tests how the scripts check a machine's tools. Small shell scripts take the place of the real tools.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

/** Runs the shell code `steps` after setup.sh. Each of `programs` is a line of shell that goes first on the PATH. */
function setUp(steps, programs = {}) {
  const folder = mkdtempSync(join(tmpdir(), "trucks-setup-"));
  for (const [name, line] of Object.entries(programs))
    writeFileSync(join(folder, name), `#!/bin/sh\n${line}\n`, { mode: 0o755 });
  const env = { ...process.env, XDG_CACHE_HOME: folder, PATH: `${folder}:${process.env.PATH}` };
  const script = `source scripts/lib/setup.sh; install_packages() { :; }; ${steps}`;
  const result = spawnSync("bash", ["-c", script], { env, encoding: "utf8" });
  rmSync(folder, { recursive: true });
  return result;
}

const rust = (version) => ({ rustc: `echo "rustc ${version} (0000000 2025-01-01)"`, "wasm-pack": "true" });

test("a Rust that is too old is refused before anything is built", () => {
  assert.match(setUp("need_rust", rust("1.88.0")).stderr, /needs Rust 1\.89 or later, and yours is 1\.88\.0/);
  assert.match(setUp("scripts/test", rust("1.90.0")).stderr, /^error: this needs Rust 1\.91 or later/);
  assert.equal(setUp("need_rust", rust("1.89.0")).status, 0);
  for (const version of ["1.91.0", "1.100.1", "1.99.0-nightly"])
    assert.equal(setUp("need_wasm_pack", rust(version)).status, 0, version);
});

test("the README's Rust is the one that the tests ask for", () => {
  const [asked] = /Rust [\d.]+ or later/.exec(setUp("need_wasm_pack", rust("1.0.0")).stderr);
  assert.ok(readFileSync("README.md", "utf8").includes(asked));
});

test("Debian's Rust is not fetched if it is too old", () => {
  const apt = { "apt-cache": "echo 'Version: 1.85.0+dfsg3-1'", "apt-get": '[ "$1" = update ]' };
  assert.match(setUp("unpack_debian_rust", apt).stderr, /apt offers Rust 1\.85, and this needs 1\.89/);
});

test("Node.js must be in Vite's range of versions, which has gaps", () => {
  const isSupported = (version) => {
    const pretend = `Object.defineProperty(process, 'version', { value: 'v${version}' })`;
    const check = `${pretend}; require('./scripts/lib/check-node-version.cjs')`;
    return spawnSync("npm", ["exec", "--call", `node --eval "${check}"`]).status === 0;
  };
  const versions = ["20.18.3", "20.19.0", "21.7.3", "22.11.0", "22.12.0", "24.0.0"];
  assert.deepEqual(versions.filter(isSupported), ["20.19.0", "22.12.0", "24.0.0"]);
});

test("the npm packages are installed again for another Node.js", () => {
  const key = (programs) => setUp("npm_install_key", programs).stdout;
  assert.equal(key(), key());
  assert.notEqual(key(), key({ node: "echo v99.0.0" }));
});

test("a browser that is only a stub is skipped, and reported if there is no other", () => {
  const browsers = { stub: "echo 'requires the snap to be installed' >&2; exit 1", real: "echo 'Real 1.0'" };
  assert.match(setUp("need_program FOUND package stub real; echo $FOUND", browsers).stdout, /\/real\n$/);
  assert.match(setUp("need_program FOUND package stub", browsers).stderr, /stub is installed, but does not run/);
});

test("an install hint uses the system's own package names", () => {
  const hint = (manager, names) => setUp(`has() { [ $1 = ${manager} ]; }; install_command ${names}`).stdout.trim();
  assert.equal(hint("dnf", "default-jdk-headless"), "sudo dnf install -y java-devel");
  assert.equal(hint("dnf", "build-essential"), "sudo dnf install -y gcc-c++");
  assert.equal(hint("pacman", "nodejs npm"), "sudo pacman -S --needed nodejs npm");
  assert.equal(hint("brew", "nodejs npm"), "brew install node");
  assert.doesNotMatch(hint("brew", "chromium-driver"), /brew|^$/);
});

test("without WebKit the tests say that they skip it", () => {
  const { stdout, stderr } = setUp('WEBKIT_DRIVER=nowhere; need_webkit; printenv WEBKIT_DRIVER || echo "not set"');
  assert.deepEqual([stdout, /Skipping the WebKit tests/.test(stderr)], ["not set\n", true]);
});

test("the test runner is locked at the project's wasm-bindgen", () => {
  const locked = (lock) => /name = "wasm-bindgen-shared"\nversion = "(.*)"/.exec(readFileSync(lock, "utf8"))[1];
  assert.equal(locked("scripts/test-runner/Cargo.lock"), locked("Cargo.lock"));
});

test("the help of scripts/test lists exactly its parts, and another name is refused", () => {
  const namesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
  const script = readFileSync("scripts/test", "utf8");
  const listed = namesIn(setUp("scripts/test --help").stdout, /^([a-z]+) {2}/gm);
  assert.deepEqual(listed, namesIn(script, /^run_(\w+)\(\)/gm));
  assert.deepEqual(listed, namesIn(script, /^prepare_(\w+)\(\)/gm));
  assert.match(setUp("scripts/test pgae").stderr, /there is no part "pgae"/);
  assert.match(setUp("scripts/test quick reader").stderr, /takes no arguments/);
});

test("the quick part skips some Rust tests, and gives Cargo no name that would select only those", () => {
  const [runQuick] = /^run_quick\(\) \{.*?^\}/ms.exec(readFileSync("scripts/test", "utf8"));
  const { stdout } = setUp(`run_lint() { :; }; run_unit() { :; }; ${runQuick}; run_quick`, { cargo: 'echo "$@"' });
  assert.match(stdout, / --( --skip[= ]\S+)+\n$/);
});

test("a clone with core.autocrlf=true gets the same line ends", { skip: !existsSync(".git") }, () => {
  const git = (...args) => execFileSync("git", ["-c", "core.autocrlf=true", ...args]);
  for (const path of ["scripts/test", "tests/data/inputs/clean.txt", "tests/data/inputs/crlf.txt"])
    assert.deepEqual(git("cat-file", "--filters", `HEAD:${path}`), git("cat-file", "blob", `HEAD:${path}`), path);
});

test("a step that two parts need runs once", () => {
  const steps = "a() { has_run_before && return; echo a; }; b() { has_run_before && return; a; echo b; }; a; b; b; a";
  assert.equal(setUp(steps).stdout, "a\nb\n");
});
