// The development server: the real one solves the sample, and its plugin follows changes to the Rust.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { chromium, expect as expectSoon } from "@playwright/test";
import { createServer } from "vite";
import { chromiumOptions } from "../../scripts/lib/chromium.js";
import { rebuildWasm } from "../../scripts/lib/dev/rebuild-wasm.js";

const expect = expectSoon.configure({ timeout: 90_000 });
const browser = await chromium.launch(chromiumOptions);
after(() => browser.close());

async function printedAddress(server) {
  for await (const line of createInterface(server.stdout)) {
    const address = /http:\/\/\S+/.exec(line);
    if (address) return address[0];
  }
  assert.fail("scripts/dev ended without printing an address");
}

test("scripts/dev prints its address, and the page there solves the sample with the development wasm", async (t) => {
  const server = spawn("scripts/dev", ["--host", "127.0.0.1", "--port", "0"], { stdio: ["pipe", "pipe", "inherit"] });
  const ended = once(server, "exit");
  t.after(() => server.kill() && ended);
  const address = await printedAddress(server);

  const page = await browser.newPage();
  const errors = [];
  const requests = [];
  page.on("pageerror", (error) => errors.push(error));
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(address, { timeout: 90_000 });

  await expect(page.getByLabel("Minimum tank")).toHaveText(/^\D*55\D*$/);
  await expect(page.locator("[data-truck]")).toHaveCount(6);
  assert.deepEqual(errors, []);
  const wasmRequests = requests.filter((url) => url.includes("pkg/trucks"));
  assert.deepEqual(new Set(wasmRequests.map((url) => /([\w-]+)\/trucks[._]/.exec(url)[1])), new Set(["dev-pkg"]));
});

/** This stands in for Cargo. It copies the source to the output, and fails if the source holds the word "broken". */
const FAKE_BUILD = `#!/bin/sh
cd "$(dirname "$0")/../../.."
if grep broken src/lib.rs >&2; then exit 1; fi
mkdir -p target/dev-pkg
cp src/lib.rs target/dev-pkg/trucks.js`;

test("a change to the Rust reloads the page, and an error is shown until it is fixed", async (t) => {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "trucks-dev-")));
  function write(name, content, mode) {
    mkdirSync(dirname(join(project, name)), { recursive: true });
    writeFileSync(join(project, name), content, { mode });
  }
  const OPTIMISED = 'export default "optimised";';
  write("package.json", "{}");
  write("scripts/lib/dev/build-wasm", FAKE_BUILD, 0o755);
  write("www/index.html", '<!doctype html><p></p><script type="module" src="./main.js"></script>');
  write("www/main.js", 'import text from "./pkg/trucks.js"; document.querySelector("p").textContent = text;');
  write("www/pkg/trucks.js", OPTIMISED);
  write("src/lib.rs", "broken from the start");

  const server = await createServer({
    root: join(project, "www"),
    configFile: false,
    logLevel: "silent",
    plugins: [rebuildWasm(project)],
    server: { host: "127.0.0.1", port: 0 },
  });
  t.after(async () => {
    await server.close();
    rmSync(project, { recursive: true });
  });
  await server.listen();
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  const overlay = page.locator("vite-error-overlay");
  const message = overlay.locator(".message-body");
  await expect(message).toHaveText("broken from the start");

  write("src/lib.rs", 'export default "first";');
  await expect(page.locator("p")).toHaveText("first");
  await expect(overlay).toHaveCount(0);

  write("src/lib.rs", "broken again");
  await expect(message).toHaveText("broken again");
  await page.reload();
  await expect(message).toHaveText("broken again");

  write("src/lib.rs", 'export default "second";');
  await expect(page.locator("p")).toHaveText("second");
  await expect(overlay).toHaveCount(0);
  assert.equal(readFileSync(join(project, "www/pkg/trucks.js"), "utf8"), OPTIMISED);
});
