// The built page is one small file, which works wherever it is copied to.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { launch } from "puppeteer-core";
import { appOn, expect, PAGE, test } from "../app.js";

const built = readFileSync(new URL(PAGE));

// This limit is a tripwire for a dependency that is bundled by mistake. It is no target to optimise for.
test("stays under 400 kB gzipped", () => {
  expect(gzipSync(built).length).toBeLessThan(400_000);
});

test("works from file:// and from a subpath, requests nothing, and is forbidden to", async ({ page }) => {
  const served = [];
  const server = createServer((request, response) => {
    served.push(request.url);
    response.writeHead(200, { "content-type": "text/html", "access-control-allow-origin": "*" }).end(built);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const hosted = `http://127.0.0.1:${server.address().port}/some/folder/`;
  const requested = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || requested.push(request.url()));
  try {
    for (const address of [PAGE, hosted]) {
      await page.goto(address);
      await appOn(page).shows(55);
    }
    expect(requested).toEqual([PAGE, hosted]);
    expect(
      await page.evaluate(() =>
        fetch("more").then(
          () => "fetched",
          () => "forbidden",
        ),
      ),
    ).toBe("forbidden");
    expect(served).toEqual(["/some/folder/"]);
  } finally {
    server.close();
  }
});

test("works in Firefox", async () => {
  const browser = await launch({ browser: "firefox", executablePath: process.env.FIREFOX });
  try {
    const page = await browser.newPage();
    await page.goto(PAGE);
    await page.waitForSelector('[data-truck="6"][aria-label$="needs 55 litres"]');
    await page.click('::-p-aria(Clear[role="button"])');
    await page.keyboard.type("2 1\n1 1000000000\n1 2 999999999 0");
    await page.waitForSelector('[data-truck="1"][aria-label$="needs 999999998000000001 litres"]');
    const answer = await page.$('::-p-aria(Minimum tank[role="status"])');
    expect(await answer.evaluate((output) => output.textContent)).toBe("999999998000000001 litres");
  } finally {
    await browser.close();
  }
});
