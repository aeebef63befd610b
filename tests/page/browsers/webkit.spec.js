// Tests the page from file:// in WebKit, where a worker cannot read a Blob.
import { mkdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import { PAGE, SAMPLE, trucks } from "../app.js";
import { launchWebKit } from "../webkit.js";

const OWN = "3 2\n1 4 9\n1 3 7 1\n1 2 2 0\n";
const ARROW_RIGHT = "\uE014";
const HEADLINE = "//dialog//*[@role='tabpanel']/h2";

function appOn(browser, info) {
  const press = (name) => browser.click(`(//button[normalize-space()="${name}"])[last()]`);
  function file(name, content) {
    writeFileSync(info.outputPath(name), content);
    return info.outputPath(name);
  }
  const answer = () => browser.text("//output[@id=//label[.='Minimum tank']/@for]");
  return {
    ...browser,
    press,
    file,
    shows: (tank) => expect.poll(async () => (await answer()).replace(/\D/g, "")).toBe(String(tank).trim()),
    says: (xpath, words) => expect.poll(() => browser.text(xpath)).toMatch(words),
    open: (content) => browser.type("//input[@type='file']", file("in.txt", content)),
    paste: (text) =>
      browser.evaluate((text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
      }, text),
    /** The browser would ask where to save it, so the file is taken just before that. */
    async download(name) {
      await browser.evaluate(() => {
        const { createObjectURL } = URL;
        const blobs = new Map();
        URL.createObjectURL = (blob) => {
          const url = createObjectURL(blob);
          blobs.set(url, blob);
          return url;
        };
        globalThis.saved = new Promise((resolve) => {
          HTMLAnchorElement.prototype.click = function () {
            resolve(blobs.get(this.href));
          };
        });
      });
      await press(name);
      return browser.evaluate(async () => (await globalThis.saved).text());
    },
  };
}

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  app: async ({}, use, info) => {
    mkdirSync(info.outputPath("home"));
    const browser = await launchWebKit(info.outputPath("home"));
    try {
      const app = appOn(browser, info);
      await app.goto(PAGE);
      await app.shows(55);
      await use(app);
    } finally {
      browser.close();
    }
  },
});

test.skip(!process.env.WEBKIT_DRIVER, "WebKit's driver is not installed");

test("a pasted input is solved, kept through a reload, and exported", async ({ app }) => {
  await app.paste(OWN);
  await app.shows(35);
  await app.reload();
  await app.shows(35);
  await app.press("Export");
  expect(await app.download("Text")).toBe(OWN);
  expect(await app.download("CSV")).toBe(trucks(["--format", "csv"], OWN));
  expect(await app.download("SVG")).toContain("<svg");
  expect((await app.download("PNG")).slice(1, 4)).toBe("PNG");
});

test("a small file opens, and its link opens at the lesson's step", async ({ app }) => {
  await app.open(OWN);
  await app.shows(35);
  await app.press("Learn");
  await app.says(HEADLINE, /problem/);
  await app.type(HEADLINE, ARROW_RIGHT + ARROW_RIGHT);
  await app.says(HEADLINE, /longest leg/);
  await app.press("Share");
  await expect.poll(app.url).toContain("#v3.");
  const link = await app.url();
  await app.press("Close");
  await app.paste(SAMPLE);
  await app.shows(55);
  await app.goto("about:blank");
  await app.goto(link);
  await app.shows(35);
  await app.says(HEADLINE, /longest leg/);
});

test("a full-size file opens, is kept through a reload, and is passed on as a web page", async ({ app }) => {
  const text = trucks(["gen", "--shape", "random"]);
  const tank = trucks([], text);
  await app.open(text);
  await app.shows(tank);
  const records = async () => {
    const opening = indexedDB.open("trucks-and-cities");
    opening.onupgradeneeded = () => opening.result.createObjectStore("inputs");
    await new Promise((onsuccess) => Object.assign(opening, { onsuccess }));
    const counting = opening.result.transaction("inputs").objectStore("inputs").count();
    await new Promise((onsuccess) => Object.assign(counting, { onsuccess }));
    return counting.result;
  };
  await expect.poll(() => app.evaluate(records)).toBe(1);
  await app.reload();
  await app.shows(tank);

  await app.press("Share");
  const page = app.file("trucks.html", await app.download("Save as a web page"));
  await app.paste(OWN);
  await app.shows(35);
  await app.goto(pathToFileURL(page).href);
  await app.shows(tank);
  await app.press("Export");
  expect((await app.download("Text")) === text).toBe(true);
});
