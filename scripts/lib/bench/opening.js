// Times the opening of HTML files in Chromium, from navigation to the first picture.
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../chromium.js";
import { median } from "./command.js";

/** @typedef {{ address: string, selector: string }} Opening `selector` finds the element that must be painted. */

/**
 * Runs in the page before its own scripts. `globalThis.painted` resolves to the time from navigation until the element
 * is painted.
 * @param {string} selector
 */
function watchFor(selector) {
  globalThis.painted = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(selector)) return;
      observer.disconnect();
      // A task queued from a frame's callback runs once that frame is painted.
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    });
    observer.observe(document, { childList: true, subtree: true });
    setTimeout(() => resolve(undefined), 60_000);
  });
}

/** @type {(browser: import("@playwright/test").Browser, opening: Opening, slowdown: number) => Promise<number>} */
async function timeOpening(browser, { address, selector }, slowdown) {
  // `newPage` creates a new browser context, so nothing is cached or saved.
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  await page.addInitScript(watchFor, selector);
  // A new window keeps the browser busy for a while, and that time must not be counted.
  await page.waitForTimeout(900);
  await page.goto(address);
  const ms = await page.evaluate(() => globalThis.painted);
  await page.close();
  if (ms === undefined) throw new Error(`${address} showed no ${selector} in a minute`);
  return ms;
}

/**
 * Opens the pages in turns, and returns the median time of each in ms.
 * @param {Opening[]} openings
 * @param {{ runs: number, slowdown: number }} options `slowdown` is the factor by which the processor is slowed.
 */
export async function timeOpenings(openings, { runs, slowdown }) {
  const browser = await chromium.launch(chromiumOptions);
  /** @type {number[][]} */
  const times = openings.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [at, opening] of openings.entries()) times[at].push(await timeOpening(browser, opening, slowdown));
  }
  await browser.close();
  return times.map(median);
}
