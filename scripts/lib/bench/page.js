// Times the built page in Chromium.
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../chromium.js";

/** @typedef {{ painted: number, solved: number, longestFrame: number, sorted: number, tank: string }} Load */
/** @typedef {Load & { baseline: number }} TimedLoad */
/**
 * `timeBaseline` is called before each load, so that both are timed under the same conditions.
 * @typedef {{ runs: number, paste: boolean, timeBaseline?: () => number }} LoadOptions
 */

/**
 * Runs in the page. It pastes `globalThis.text` or waits for a file, and times the frames until every truck is solved.
 * @param {boolean} sorting Whether to ask for the largest needs first, as soon as the answer is painted.
 * @returns {Promise<Load>}
 */
async function timeLoad(sorting) {
  const frame = () => new Promise(requestAnimationFrame);
  const tank = () => document.querySelector("output#tank").textContent.replace(/\D/g, "");
  // The page starts with the sample, whose answer is 55 and whose first truck needs 50 litres.
  const showsNewInput = () =>
    !["", "55"].includes(tank()) && document.querySelector("[data-truck='1']:not([aria-label$=' 50 litres'])");
  if (globalThis.text) {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", globalThis.text);
    await frame();
    await frame();
    setTimeout(() => document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true })));
  } else {
    await new Promise((chosen) => addEventListener("change", chosen, true));
  }
  const began = performance.now();
  let [last, longestFrame, painted] = [began, 0, undefined];
  let [decidingTruck, sorted] = [undefined, 0];
  // A page that is compared with this one may show that every truck is solved by its strip of binding legs.
  const isAllSolved = () => document.querySelector("[data-all-solved], .strip");
  while (!painted || !isAllSolved() || (sorting && !sorted)) {
    await frame();
    longestFrame = Math.max(longestFrame, performance.now() - last);
    last = performance.now();
    if (document.querySelector("[role=alert]")) break;
    if (!painted && showsNewInput()) {
      // A task queued from a frame's callback runs once that frame is painted.
      await new Promise((resolve) => setTimeout(resolve));
      painted = performance.now() - began;
      // The answer's sentence begins with a link to the deciding truck.
      decidingTruck = document.querySelector(".answer [data-follow]").textContent.replace(/\D/g, "");
      const order = document.querySelector("select[aria-label=Order]");
      if (sorting) Object.assign(order, { value: "largestNeed" }).dispatchEvent(new Event("change"));
    } else if (painted && !sorted && document.querySelector("[data-truck]")?.dataset.truck === decidingTruck) {
      sorted = last - began - painted;
    }
  }
  return { painted, solved: last - began, longestFrame, sorted, tank: tank() };
}

/**
 * Runs in the page. It sends a wheel event in each of 120 frames, and returns the frames per second.
 * @param {boolean} zooming
 */
async function frameRate(zooming) {
  const lanes = document.querySelector("[data-lanes]");
  const { x, y, width } = lanes.getBoundingClientRect();
  const began = await new Promise(requestAnimationFrame);
  let now = began;
  for (let frame = 0; frame < 120; frame++) {
    const deltaY = zooming ? (frame < 60 ? -2 : 2) : 100;
    const wheel = { deltaY, ctrlKey: zooming, clientX: x + width / 2, clientY: y, bubbles: true, cancelable: true };
    // The browser does not scroll for a wheel event that a script made, so the list is scrolled here.
    if (lanes.dispatchEvent(new WheelEvent("wheel", wheel)) && !zooming) lanes.scrollTop += deltaY;
    now = await new Promise(requestAnimationFrame);
  }
  return 120_000 / (now - began);
}

/**
 * Pastes or opens an input in a page that has just been opened. When it is opened as a file, sorting is timed too.
 * @type {(page: import("@playwright/test").Page, input: string, options: LoadOptions) => Promise<TimedLoad>}
 */
async function loadInput(page, input, { paste, timeBaseline }) {
  await page.waitForSelector("[data-truck]");
  if (paste) await page.evaluate((text) => Object.assign(globalThis, { text }) && 0, readFileSync(input, "utf8"));
  await page.waitForTimeout(500);
  const baseline = timeBaseline?.() ?? 0;
  const load = page.evaluate(timeLoad, !paste);
  if (!paste) await page.setInputFiles("input[type=file]", input);
  return { ...(await load), baseline };
}

/**
 * Loads an input into a fresh page of each build `runs` times, and times scrolling and zooming in the last
 * one. The builds take turns.
 * @param {string[]} builds The addresses of the pages.
 * @param {string} input
 * @param {LoadOptions} options
 */
export async function timePages(builds, input, options) {
  const browser = await chromium.launch(chromiumOptions);
  /** @type {{ loads: TimedLoad[], scroll: number, zoom: number }[]} */
  const results = builds.map(() => ({ loads: [], scroll: 0, zoom: 0 }));
  for (let run = 1; run <= options.runs; run++) {
    for (const [at, result] of results.entries()) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      await page.goto(builds[at]);
      result.loads.push(await loadInput(page, input, options));
      if (run === options.runs) {
        await page.waitForTimeout(1500);
        result.scroll = await page.evaluate(frameRate, false);
        result.zoom = await page.evaluate(frameRate, true);
      }
      await page.close();
    }
  }
  await browser.close();
  return results;
}
