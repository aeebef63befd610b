// Installs the npm package from git. This takes as long as all other tests of the packages together, so it has a file of
// its own, which runs beside them.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../../../scripts/lib/chromium.js";
import { appOn } from "../../page/app.js";
import { newProject } from "./project.js";

const OWN = "3 1\n1 4 9\n1 3 7 1\n";
const { command, run, write, npm } = newProject();

test("from a git address it builds itself", { skip: !existsSync(".git") }, async (t) => {
  // scripts/test fills this folder with the compiled dependencies, so that only the project's own code is compiled.
  npm(["install", `git+${pathToFileURL(".").href}`], { CARGO_BUILD_BUILD_DIR: resolve("target/from-git") });

  const browser = await chromium.launch(chromiumOptions);
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(command(["-"], { input: OWN }).stdout.trim()).href);
  await appOn(page).shows(35);

  write("use.js", `import { solve } from "trucks-and-cities"; console.log(solve(\`${OWN}\`).tank);`);
  assert.equal(run("node", ["use.js"]), "35n\n");
});
