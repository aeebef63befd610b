// Helpers for the browser tests. They find the parts of the built page as a person does, by role and name, or by
// docs/fixed-names.md. A test that takes `app` starts on the solved sample, and fails on an uncaught error.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";

export { expect };
export const PAGE = new URL("../../www/dist/index.html", import.meta.url).href;
export const SAMPLE = "7 6\n2 5 7 10 14 15 17\n1 3 10 0\n1 7 12 7\n4 5 13 3\n4 7 10 1\n4 7 10 1\n1 5 11 2\n";

/** In milliseconds. Playwright's own pauses grow from 100 to 1000, which is long for a wait that every test has often. */
const POLL_INTERVALS = [20, 40, 80, 150];

/** Runs the native command, and returns what it prints. */
export function trucks(args, input) {
  const command = fileURLToPath(new URL("../../target/release/trucks", import.meta.url));
  return execFileSync(command, args, { input, encoding: "utf8", maxBuffer: 2 ** 28, stdio: "pipe" });
}

/** Makes an input of 400 cities, 1,000 km apart. Each truck has 200 legs of two gaps, and `decider` burns the most. */
export function fullSize(count = 250_000, decider = 123_456) {
  const positions = Array.from({ length: 400 }, (_, at) => 1000 * (at + 1));
  const burns = (truck) => (truck === decider ? 999_999_999 : 500_000_000 + truck);
  const lines = Array.from({ length: count }, (_, at) => `${1 + (at % 2)} 400 ${burns(at + 1)} 200\n`);
  return { text: `400 ${count}\n${positions.join(" ")}\n${lines.join("")}`, tank: "1999999998000", decider };
}

/** Finds the parts of the page that have no fixed name. One with no name at all is found as a live region. */
function parts(page) {
  const region = (name) => page.getByRole("region", { name: new RegExp(`^${name}$`, "i") });
  const [answerRegion, picture, card] = ["Answer", "Trucks on the road", "The open truck"].map(region);
  const explanation = answerRegion.locator("div[aria-live]");
  return {
    banner: page.getByRole("banner"),
    title: page.getByRole("heading", { level: 1 }),
    problem: region("The problem"),
    dialog: (name) => page.getByRole("dialog", { name, exact: true }),

    explanation,
    deciderSentence: explanation.getByRole("paragraph").first(),
    bindingLegLink: explanation.getByTitle("Zoom to this leg"),
    notices: answerRegion.getByRole("listitem"),
    verdict: answerRegion.locator("p[aria-live]"),

    picture,
    road: picture.getByRole("img", { name: /^\d+ cities, from km/ }),
    listStatus: picture.locator("p[aria-live]"),
    legend: picture.getByRole("list", { name: "Legend" }),

    card,
    openTruck: card.getByRole("heading"),
    plan: card.getByRole("paragraph").first(),
    fuel: card.getByRole("img", { name: "The fuel in its tank" }),
    needsByRefuels: card.getByRole("table", { name: "refuels →" }).getByRole("cell"),
    legs: card.getByRole("group", { name: "Its legs" }).locator("tbody").getByRole("row"),
    movingTruck: card.locator("svg[aria-hidden] .truck"),

    lesson: lessonParts(page.getByRole("dialog", { name: /^Lesson$/i })),
  };
}

function lessonParts(dialog) {
  const panel = dialog.getByRole("tabpanel");
  const grid = dialog.getByRole("grid");
  return {
    dialog,
    panel,
    grid,
    headline: dialog.getByRole("heading").first(),
    sentences: panel.getByRole("paragraph").first(),
    picture: panel.getByRole("figure"),
    line: panel.locator("[aria-current=step]"),
    count: dialog.getByText(/^Step \d+ of/i),
    chapter: dialog.getByRole("tab", { selected: true }),
    cell: grid.getByRole("gridcell", { selected: true }),
    row: (name) => grid.getByRole("row", { name: new RegExp(`^${name}`) }).getByRole("gridcell"),
    tab: (name) => dialog.getByRole("tab", { name }),
    button: (name) => dialog.getByRole("button", { name, exact: true }),
    field: (name) => dialog.getByRole("spinbutton", { name, exact: true }),
  };
}

/** The page's parts, and the things that tests often do with it. */
export function appOn(page) {
  const found = parts(page);
  const answer = page.getByRole("status", { name: "Minimum tank" });
  const answerDigits = async () => (await answer.textContent()).replace(/\D/g, "");
  const input = page.getByRole("textbox", { name: "Input" });
  return {
    ...found,
    answer,
    input,
    alert: page.getByRole("alert"),
    stranded: page.getByRole("status", { name: "Stranded trucks" }),
    pinned: page.locator("[data-pinned]"),
    lanes: page.locator("[data-truck]"),
    list: page.locator("[data-lanes]"),
    lane: (truck) => page.locator(`[data-truck="${truck}"]`),
    city: (city) => found.road.locator(`[data-city="${city}"]`),
    closeUpCity: (city) => page.locator("[data-close-up]").getByText(String(city), { exact: true }),
    /** Clicks the truck's name, because the middle of a lane may be its binding leg, and a click on that zooms. */
    openLane: (truck) => page.locator(`[data-truck="${truck}"]`).click({ position: { x: 40, y: 12 } }),
    button: (name) => page.getByRole("button", { name, exact: true }),
    field: (name) => page.getByRole("textbox", { name, exact: true }),
    async text() {
      await input.waitFor();
      return (await input.locator(".cm-line").allTextContents()).join("\n");
    },
    /** Waits until "Minimum tank" has these digits. "" waits until it has none. */
    shows: (tank) => expect.poll(answerDigits, { intervals: POLL_INTERVALS }).toBe(String(tank)),
    /** Waits until the page and its worker have done what they were asked, for a test that nothing has changed. */
    async settle() {
      // Playwright waits for the list to stand still, even if a test has stopped the page's clock.
      const nextFrame = () => page.locator("[data-lanes]").scrollIntoViewIfNeeded();
      await nextFrame();
      for (const worker of page.workers()) await worker.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
      await nextFrame();
      await expect(page.getByRole("progressbar")).toHaveCount(0);
      await page.locator("[data-lanes]").focus();
    },
    openFile: (bytes) =>
      page
        .locator("input[type=file]")
        .setInputFiles({ name: "in.txt", mimeType: "text/plain", buffer: Buffer.from(bytes) }),
    paste: (text) =>
      page.evaluate((text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        const event = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
        document.activeElement.dispatchEvent(event);
      }, text),
  };
}

export const test = base.extend({
  app: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    const app = appOn(page);
    await page.goto(PAGE);
    await app.shows(55);
    await app.input.waitFor();
    await use(app);
    expect(errors).toEqual([]);
  },
});

/** Returns the centre of an element on the screen. It measures again if a redraw has replaced the element meanwhile. */
export async function centreOf(locator) {
  const point = await locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.isConnected && { x: x + width / 2, y: y + height / 2 };
  });
  return point || centreOf(locator);
}

/** Opens a mock of another site, whose `html` can show the page in a frame with `src="trucks"`. */
export async function openCoursePage(page, html) {
  await page.route("https://course.example/", (route) => route.fulfill({ contentType: "text/html", body: html }));
  await page.route("https://course.example/trucks", (route) =>
    route.fulfill({ contentType: "text/html", body: readFileSync(new URL(PAGE)) }),
  );
  await page.goto("https://course.example/");
}
