// Where the page's script cannot run, a notice says so. The notice never shows on a normal start.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { appOn, expect, PAGE, test } from "../app.js";

const BUILT = readFileSync(new URL(PAGE), "utf8");
const noticeOn = (page) => page.getByText("This page could not run its script");

async function open(page, body, headers) {
  await page.route("https://trucks.example/", (route) => route.fulfill({ contentType: "text/html", body, headers }));
  await page.goto("https://trucks.example/");
}

/** The page's own policy would refuse a changed script before the browser had read it. */
const withCodeInScript = (code) =>
  BUILT.replace(/<meta http-equiv[^>]*>/, "").replace('<script type="module">', (tag) => tag + code);

test("under a host's strict policy", async ({ page }) => {
  await open(page, BUILT, { "content-security-policy": "default-src 'self'" });
  await expect(noticeOn(page)).toBeVisible();
});

test("with scripts off", async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(PAGE);
  await expect(noticeOn(page)).toBeVisible();
});

for (const [cause, code] of Object.entries({
  "a syntax error": "syntax from the future;",
  "an error as the script begins": "missingFunction();",
  "an error as the page is first drawn": "document.createElementNS = undefined;",
})) {
  test(`after ${cause}`, async ({ page }) => {
    await open(page, withCodeInScript(code));
    await expect(noticeOn(page)).toBeVisible();
  });
}

test("it is hidden while a large file is still being read, and gone after that", async ({ page }) => {
  const bodyEnd = BUILT.lastIndexOf("</body>");
  let finishResponse;
  const server = createServer((_, response) => {
    response.writeHead(200, { "content-type": "text/html" }).write(BUILT.slice(0, bodyEnd));
    finishResponse = () => response.end(BUILT.slice(bodyEnd));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`, { waitUntil: "commit" });
    await expect(noticeOn(page)).toBeAttached();
    expect(await noticeOn(page).isVisible()).toBe(false);
    const noticesAtLoad = page.waitForEvent("load").then(() => noticeOn(page).count());
    finishResponse();
    expect(await noticesAtLoad).toBe(0);
    await appOn(page).shows(55);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
