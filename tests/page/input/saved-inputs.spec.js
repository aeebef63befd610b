// The saved inputs come back after a reload, and in a new tab. The state's unit tests have more cases with several tabs.
import { readFileSync, writeFileSync } from "node:fs";
import { appOn, expect, fullSize, PAGE, SAMPLE, test, trucks } from "../app.js";

/** An input whose answer is `litres`, small or padded past what the editor holds. */
const small = (litres) => `2 1\n1 2\n1 2 ${litres} 0\n`;
const large = (litres) => small(litres) + "# padding\n".repeat(30_000);

/** Runs in the page. It says whether each of this tab's large inputs has its record in IndexedDB. */
async function hasAllRecords() {
  const result = (request) => new Promise((done) => Object.assign(request, { onsuccess: () => done(request.result) }));
  const opening = indexedDB.open("trucks-and-cities");
  opening.onupgradeneeded = () => opening.result.createObjectStore("inputs");
  const stored = await result((await result(opening)).transaction("inputs").objectStore("inputs").getAllKeys());
  const { entries } = JSON.parse(sessionStorage.getItem("trucks-and-cities"));
  return entries.every(({ source }) => !source.large || stored.includes(source.large));
}

const waitUntilSaved = (page) => expect.poll(() => page.evaluate(hasAllRecords)).toBe(true);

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

test("each tab comes back with its own large input, and a new one with the latest", async ({ app, page, context }) => {
  await pasteAndSave(page, large(101), 101);
  const second = await newTab(context, 101);
  for (const tank of [201, 202, 203, 204, 205]) await pasteAndSave(second, large(tank), tank);
  await page.reload();
  await app.shows(101);
  await newTab(context, 205);
  await second.reload();
  await appOn(second).shows(205);
});

for (const [size, input] of Object.entries({ small, large })) {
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

/** Presses Undo once for each of these answers, and checks that nothing is left to undo after them. */
async function expectUndoToReach(page, tanks) {
  const app = appOn(page);
  for (const tank of tanks) {
    await app.button("Undo").click();
    await app.shows(tank);
  }
  await app.input.waitFor();
  await expect(app.button("Undo")).toBeDisabled();
}

test("a generated input shows its seed and stays in Undo, and a shared input is there only once", async ({
  app,
  page,
}) => {
  await app.button("Generate").click();
  await app.field("Seed").fill("7e1");
  await app.button("Generate and solve").click();
  await expect(app.problem).toContainText("--seed 70");
  await pasteAndSave(page, small(101), 101);
  await app.button("Share").click();
  await expect(page).toHaveURL(/#v1/);
  await page.reload();
  await app.shows(101);
  await app.input.waitFor();
  await expectUndoToReach(page, [trucks([], trucks(["gen", "--shape", "small", "--seed", "70"])).trim(), 55]);
});

test("typing while a file is being read does not drop the file", async ({ app, page }) => {
  const release = await page.evaluateHandle(() => {
    const { arrayBuffer } = Blob.prototype;
    const { promise, resolve } = Promise.withResolvers();
    Blob.prototype.arrayBuffer = function () {
      return promise.then(() => arrayBuffer.call(this));
    };
    return resolve;
  });
  await app.input.click();
  await app.openFile(large(101));
  await page.keyboard.type("9");
  await release.evaluate((resolve) => resolve());
  await app.shows(101);
  await expectUndoToReach(page, [55]);
});

test("a paste while a dialog is open leaves the input alone", async ({ app, page }) => {
  await app.button("Export").click();
  await app.paste(small(101));
  await page.keyboard.press("Escape");
  await app.settle();
  expect(await app.text()).toBe(SAMPLE);
});
