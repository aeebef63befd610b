// The saved inputs come back after a reload, and in a new tab.
import { readFileSync, writeFileSync } from "node:fs";
import { appOn, expect, fullSize, PAGE, test } from "./app.js";

/** An input whose answer is `litres`, small or padded past what the editor holds. */
const small = (litres) => `2 1\n1 2\n1 2 ${litres} 0\n`;
const large = (litres) => small(litres) + "# padding\n".repeat(30_000);

/** Runs in the page. It counts the records in IndexedDB, and says whether each of this tab's large inputs has one. */
async function records() {
  const result = (request) => new Promise((done) => Object.assign(request, { onsuccess: () => done(request.result) }));
  const opening = indexedDB.open("trucks-and-cities");
  opening.onupgradeneeded = () => opening.result.createObjectStore("inputs");
  const stored = await result((await result(opening)).transaction("inputs").objectStore("inputs").getAllKeys());
  const { inputs } = JSON.parse(sessionStorage.getItem("trucks-and-cities"));
  return { count: stored.length, hasAll: inputs.every((entry) => !entry.large || stored.includes(entry.large)) };
}

const waitUntilSaved = (page) => expect.poll(() => page.evaluate(records)).toMatchObject({ hasAll: true });

async function pasteAndSave(page, text, tank) {
  await appOn(page).paste(text);
  await appOn(page).shows(tank);
  await waitUntilSaved(page);
}

async function newTab(context, tank) {
  const page = await context.newPage();
  await page.goto(PAGE);
  await appOn(page).shows(tank);
  return page;
}

test("a reload keeps a full-size input", async ({ app, page }) => {
  const { text, tank } = fullSize();
  for (const way of [app.paste, app.openFile]) {
    await pasteAndSave(page, small(35), 35);
    await way(text);
    await app.shows(tank);
    await waitUntilSaved(page);
    await page.reload();
    await app.shows(tank);
  }
});

for (const [size, input] of Object.entries({ small, large })) {
  test(`each tab comes back with its own ${size} input, and a new one with the latest`, async ({
    app,
    page,
    context,
  }) => {
    await pasteAndSave(page, input(101), 101);
    const second = await newTab(context, 101);
    for (const tank of [201, 202, 203, 204, 205]) await pasteAndSave(second, input(tank), tank);
    await page.reload();
    await app.shows(101);
    await newTab(context, 205);
    await second.reload();
    await appOn(second).shows(205);
  });

  test(`after a stray paste and a reload, undo brings back the last few ${size} inputs`, async ({ app, page }) => {
    for (const tank of [101, 102, 103]) await pasteAndSave(page, input(tank), tank);
    await app.input.press("ControlOrMeta+a");
    await app.paste("see you at noon");
    await expect(app.alert).toBeVisible();
    await page.reload();
    await expect(app.alert).toBeVisible();
    for (const tank of [103, 102, 101]) {
      await app.button("Undo").click();
      await app.shows(tank);
    }
  });
}

test("the storage stays bounded, however many tabs have been open", async ({ app, page, context }) => {
  await app.shows(55);
  for (let tank = 56; tank < 66; tank++) {
    const tab = await newTab(context, tank - 1);
    await pasteAndSave(tab, large(tank), tank);
    await tab.close();
  }
  await pasteAndSave(page, large(7), 7);
  await expect.poll(async () => (await page.evaluate(records)).count).toBe(8);
});

test("a large file that is written again is still the one that was opened", async ({ app, page }, info) => {
  const path = info.outputPath("in.txt");
  writeFileSync(path, large(101));
  await page.locator("input[type=file]").setInputFiles(path);
  await app.shows(101);
  writeFileSync(path, large(2002));

  await app.button("Share").click();
  await expect(app.banner).toContainText("The link is");
  await app.button("Export").click();
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Text").click()]);
  expect(readFileSync(await download.path(), "utf8") === large(101)).toBe(true);
  await waitUntilSaved(page);
  await page.goto(PAGE);
  await app.shows(101);
});

for (const [state, breakStorage] of Object.entries({
  full: () => Object.assign(Storage.prototype, { setItem: () => null.full }),
  blocked: () => {
    for (const name of ["localStorage", "indexedDB"]) Object.defineProperty(window, name, { get: () => null.blocked });
  },
})) {
  test(`works when storage is ${state}`, async ({ app, page }) => {
    await page.addInitScript(breakStorage);
    await page.reload();
    await app.shows(55);
    const { text, tank } = fullSize(20_000, 5);
    await app.paste(text);
    await app.shows(tank);
    await expect(app.problem.getByText("a reload will lose")).toBeVisible();
  });
}
