// Installs the npm package outside the checkout, and uses the library in each way that the docs name.
import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import * as ourVite from "vite";
import { chromiumOptions } from "../../../scripts/lib/chromium.js";
import { newProject, TARBALL } from "./project.js";

const SAMPLE = JSON.stringify(readFileSync("tests/data/inputs/clean.txt", "utf8"));
const { folder: projectFolder, run, write, npm } = newProject();

cpSync("tests/packaging/npm/vite7", projectFolder, { recursive: true });
npm(["ci"]);
npm(["install", TARBALL]);
const vite7 = await import(pathToFileURL(join(projectFolder, "node_modules/vite/dist/node/index.js")));

const browser = await chromium.launch(chromiumOptions);
after(() => browser.close());

test("in Node.js it solves the sample, and has real types", () => {
  write(
    "use.js",
    `import { solve } from "trucks-and-cities";
     const solution = solve(${SAMPLE});
     /** @type {bigint | undefined} */
     const need = solution.plan(3)?.need;
     // @ts-expect-error: litres are not numbers
     /** @type {number} */ const tank = solution.tank;
     console.log(tank, need, solution.plan(6)?.stops);`,
  );
  assert.equal(run("node", ["use.js"]), "55n 52n [ 3, 4 ]\n");
  const flags = ["--noEmit", "--checkJs", "--strict", "--module", "nodenext"];
  for (const target of ["es2022", "esnext"])
    run(resolve("node_modules/.bin/tsc"), [...flags, "--target", target, "use.js"]);
  assert.doesNotMatch(
    readFileSync(join(projectFolder, "node_modules/trucks-and-cities/index.d.ts"), "utf8"),
    /\bany\b/,
  );
});

/** Writes a page that solves the sample itself, and sends it to a worker before that has started. */
function writeSite(library) {
  write("index.html", '<!doctype html><script type="module" src="./main.js"></script>');
  write("worker.js", `import { solve } from "${library}"; onmessage = ({ data }) => postMessage(solve(data).tank);`);
  write(
    "main.js",
    `import { solve } from "${library}";
     const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
     worker.onmessage = ({ data }) => (document.body.innerHTML = \`<p>\${solve(${SAMPLE}).tank} \${data}</p>\`);
     worker.postMessage(${SAMPLE});`,
  );
}

async function solvesIn(server) {
  const page = await browser.newPage();
  try {
    await page.goto(server.resolvedUrls.local[0]);
    assert.equal(await page.textContent("p"), "55 55");
  } finally {
    await page.close();
    await server.close();
  }
}

const anyPort = { host: "127.0.0.1", port: 0 };
const site = () => ({ root: projectFolder, configFile: false, logLevel: "error", server: anyPort, preview: anyPort });

for (const vite of [vite7, ourVite]) {
  test(`in a page and its worker, from the dev server of Vite ${vite.version}`, async () => {
    writeSite("trucks-and-cities");
    const server = await vite.createServer({ ...site(), cacheDir: `node_modules/.vite-${vite.version}` });
    await solvesIn(await server.listen());
  });

  test(`in a page and its worker, built by Vite ${vite.version}`, async () => {
    writeSite("trucks-and-cities");
    await vite.build(site());
    await solvesIn(await vite.preview(site()));
  });
}

test("in a page and its worker, with no bundler", async () => {
  writeSite("./node_modules/trucks-and-cities/browser.js");
  await solvesIn(await ourVite.preview({ ...site(), build: { outDir: "." } }));
});
