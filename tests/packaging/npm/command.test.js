// Tests the package's command, installed from the tarball with no Rust.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium, expect } from "@playwright/test";
import { chromiumOptions } from "../../../scripts/lib/chromium.js";
import { appOn, trucks } from "../../page/app.js";
import { newProject, TARBALL } from "./project.js";

const OWN = "3 1\n1 4 9\n1 3 7 1\n";
const { folder, minimalPath, command, write, npm } = newProject();
npm(["install", TARBALL], { PATH: minimalPath });

/** Returns a PATH on which the system's opener runs this line of shell. */
function withOpener(name, line) {
  mkdirSync(join(folder, name));
  for (const opener of ["xdg-open", "open"]) write(join(name, opener), `#!/bin/sh\n${line}\n`, 0o755);
  return `${join(folder, name)}:${minimalPath}`;
}

const browser = await chromium.launch(chromiumOptions);
after(() => browser.close());

async function visit(path) {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(folder, path.trim().replace(folder, ""))).href);
  return { ...appOn(page), page };
}

test("the tarball brings no other package", () => {
  const installed = readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."));
  assert.deepEqual(installed, ["trucks-and-cities"]);
});

test("with no argument it opens the built page, and prints its path", async () => {
  const { status, stdout, stderr } = command([], { path: withOpener("works", 'echo "$1" > "$HOME/opened"') });
  assert.deepEqual([status, stderr], [0, ""]);
  await expect
    .poll(() => existsSync(join(folder, "opened")) && readFileSync(join(folder, "opened"), "utf8"))
    .toBe(stdout);
  assert.ok(readFileSync(stdout.trim()).equals(readFileSync("www/dist/index.html")));
});

test("with no browser it prints the path of a page that has the input inside", async () => {
  write("utf-16.txt", Buffer.from(`\uFEFF${OWN}`, "utf16le"));
  for (const path of [minimalPath, withOpener("fails", "exit 3")]) {
    const { status, stdout } = command(["utf-16.txt"], { path });
    assert.equal(status, 0);
    await (await visit(stdout)).shows(35);
  }
});

test("--save opens nothing, and writes a file that the page exports again as itself, with a preview", async () => {
  const input = trucks(["gen", "--shape", "random"]);
  const path = withOpener("unwanted", 'echo > "$HOME/unwanted/opened"');
  assert.equal(command(["-", "--save", "full.html"], { input, path }).status, 0);
  const app = await visit("full.html");
  await app.shows(trucks([], input).trim());
  await app.button("Export").click();
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.button("Web page").click()]);
  const withoutInput = (file) => readFileSync(file, "utf8").replace(/(data-trucks-input="1">)v1\.[\w-]+/, "$1");
  const exported = withoutInput(await download.path());
  const preview = /<div class="fallback" data-trucks-preview>.*?<\/div>/;
  assert.match(exported, preview);
  assert.ok(exported.replace(preview, "") === withoutInput(join(folder, "full.html")));
  assert.ok(!existsSync(join(folder, "unwanted/opened")));
});

test("a report of trucks stress is drawn, with the program's number tried", async () => {
  const { stdout: input } = spawnSync("target/release/trucks", ["stress", "--", "echo", "55"]);
  const app = await visit(command(["-"], { input }).stdout);
  await expect(app.field("Try a tank")).toHaveValue("55");
  await app.shows(/Answer\n(\d+)/.exec(input)[1]);
});

test("a refused input opens with the page's own error", async () => {
  const { status, stdout } = command(["-"], { input: "3 1\n1 9 4\n1 3 7 1\n" });
  assert.equal(status, 0);
  await expect((await visit(stdout)).alert).toContainText(/line 2/i);
});

test("what cannot be done gets one line and status 2", () => {
  write("in.txt", OWN);
  write("huge.txt", "");
  truncateSync(join(folder, "huge.txt"), 2 ** 27 + 1);
  for (const [args, says] of [
    [["missing.txt"], "cannot read missing.txt: no such file"],
    [["bin"], "it is a folder"],
    [["huge.txt"], "128 MiB"],
    [["in.txt", "--save", "nowhere/out.html"], "cannot write nowhere/out.html"],
    [["in.txt", "--save", "./in.txt"], "is the input"],
    [["in.txt", "--save"], "--save needs"],
    [["in.txt", "in.txt"], "one input"],
    [["--sav"], "no option --sav"],
  ]) {
    const { status, stdout, stderr } = command(args);
    assert.deepEqual([status, stdout], [2, ""], says);
    assert.match(stderr, new RegExp(`^error: .*${says}.*\n$`));
  }
  assert.equal(readFileSync(join(folder, "in.txt"), "utf8"), OWN);
});

test("its version is the crate's", () => {
  assert.equal(command(["--version"]).stdout.split(" ")[1], trucks(["--version"]).split(" ")[1]);
});
