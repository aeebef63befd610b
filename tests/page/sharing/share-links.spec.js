// Making and opening share links, and opening what released versions stored.
import { readdirSync, readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { appOn, expect, fullSize, PAGE, SAMPLE, test, trucks } from "../app.js";

const OWN = "3 1\n1 4 9\n1 3 7 1\n";
const FOLDER = new URL("../../data/stored/", import.meta.url);
const linkTo = (payload) => `v1.${deflateSync(payload).toString("base64url")}`;
const setFragment = (page, fragment) =>
  page.evaluate((fragment) => Object.assign(location, { hash: fragment }) && 0, fragment);

async function share(app, page) {
  await app.button("Share").click();
  await expect(page).toHaveURL(/#v1\./);
  return page.url();
}

/** Opens the link as someone who has nothing saved. */
async function visit(browser, link) {
  const page = await browser.newPage();
  await page.goto(link);
  return appOn(page);
}

test("a link carries the input, the truck and the tank", async ({ app, page, context, browser }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const text = `# Grüße 🚚\n${SAMPLE}`;
  await app.paste(text);
  await expect(app.input).toContainText("Grüße");
  await app.openLane(3);
  await app.field("Try a tank").fill("51");
  const link = await share(app, page);
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(link);

  const other = await visit(browser, link);
  await expect(other.lane(3)).toHaveAttribute("aria-selected", "true");
  await expect(other.field("Try a tank")).toHaveValue("51");
  expect(await other.text()).toBe(text);
});

test("a link carries the order, the filter, the spacing, the zoom, the first row and a closed card", async ({
  app,
  page,
  browser,
}) => {
  await app.paste(trucks(["gen", "--trucks", "500"]));
  await page.getByLabel("Order").selectOption("largestNeed");
  await page.getByLabel("Show", { exact: true }).selectOption("passing");
  await app.field("City that they pass").fill("200");
  await page.getByLabel("Spacing").selectOption("even");
  await app.button("Zoom in").click();
  await app.button("Close this truck").click();
  await app.list.evaluate((list) => list.scrollTo(0, 24 * 100));
  await expect(app.picture).toContainText("Rows 101 to");
  await expect(app.lanes.first()).toHaveAttribute("aria-posinset", "101");
  const shown = (app) => Promise.all([app.road.textContent(), app.lanes.first().getAttribute("aria-label")]);
  const before = await shown(app);

  const other = await visit(browser, await share(app, page));
  await expect(other.picture).toContainText("Rows 101 to");
  await expect.poll(() => shown(other)).toEqual(before);
  await expect(other.card).toHaveCount(0);
});

test("a full-size generated input is the command's, and fits in a link", async ({ app, page, browser }) => {
  await app.button("Generate").click();
  await page.getByLabel("Shape").selectOption("long-haul");
  await app.field("Cities").fill("5001");
  await app.button("Generate and solve").click();
  await expect(app.alert).toContainText("our limit of 5000");
  await app.field("Cities").fill("400");
  await app.field("Seed").fill("18446744073709551615");
  await app.button("Generate and solve").click();
  const tank = trucks([], trucks(["gen", "--shape", "long-haul", "--seed", "18446744073709551615"])).trim();
  await app.shows(tank);

  const link = await share(app, page);
  expect(new URL(link).hash.length).toBeLessThan(200);
  await (await visit(browser, link)).shows(tank);
  await app.button("Undo").click();
  await app.shows(55);
});

test("an input too large for a link is offered as a file", async ({ app, page }) => {
  const { text, tank } = fullSize();
  await app.paste(text);
  await app.shows(tank);
  await app.button("Share").click();
  await expect(app.banner).toContainText("too large for a link");
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Save the file").click()]);
  expect(readFileSync(await download.path(), "utf8") === text).toBe(true);
});

test("a new fragment is loaded; an edit clears it, and a reload keeps the edit", async ({ app, page }) => {
  await setFragment(page, linkTo(`{}\n${OWN}`));
  await app.shows(35);
  await app.input.press("ControlOrMeta+End");
  await page.keyboard.type("# mine");
  await expect(page).toHaveURL(PAGE);
  await page.reload();
  await app.shows(35);
  expect(await app.text()).toBe(`${OWN}# mine`);
});

test("a damaged link says so, also after a reload, and the user can go on", async ({ app, page }) => {
  await setFragment(page, linkTo(`{}\n${OWN}`).slice(0, -3));
  await expect(app.alert).toContainText("damaged");
  await app.shows("");
  await page.reload();
  await expect(app.alert).toContainText("damaged");
  await app.button("Solve what is in the editor").click();
  await app.shows(55);
  await expect(page).toHaveURL(PAGE);
});

test("a link's place in the lesson is refused if damaged, and is the nearest if it does not exist", async ({
  app,
  page,
}) => {
  const place = { chapter: "table", step: "crossing", truck: 1, seed: 1, cell: [1, 3, 0, 2] };
  const open = (changes) =>
    setFragment(page, linkTo(`${JSON.stringify({ lesson: { ...place, ...changes } })}\n${OWN}`));
  await open({});
  await expect(app.lesson.cell).toHaveText("5");
  await page.keyboard.press("Escape");
  await open({ cell: [1, 2] });
  await expect(app.alert).toContainText("damaged");
  await expect(app.lesson.dialog).toBeHidden();

  await open({ step: "no such step", truck: 99, cell: [99, 99, 99, 99] });
  await expect(app.lesson.chapter).toContainText("Dynamic programming");
  await expect(app.lesson.count).toHaveText(/^Step 1 of/);
  await expect(app.lesson.field("Truck")).toHaveValue("1");
  await expect(app.lesson.cell).toHaveText("5");
});

test("a damaged link's message is not hidden behind the lesson", async ({ app, page }) => {
  await app.button("Learn").click();
  await expect(app.lesson.count).toBeVisible();
  await setFragment(page, "nonsense");
  await expect(app.alert).toContainText("damaged");
  await expect(app.lesson.dialog).toBeHidden();
});

test("a link of version 2 opens the same chapter and cell", async ({ app: { lesson }, page }) => {
  const open = (walk) =>
    setFragment(page, linkTo(`${JSON.stringify({ truck: 2, walk })}\n${SAMPLE}`).replace("v1", "v2"));
  await open({ chapter: "table", step: 7, seed: 1, cell: [1, 5, 0, 2] });
  await expect(lesson.chapter).toContainText("Dynamic programming");
  await expect(lesson.field("Truck")).toHaveValue("2");
  await expect(lesson.field("To city")).toHaveValue("5");
  await expect(lesson.field("refuels")).toHaveValue("1");
  await expect(lesson.cell).toHaveText("7");
  for (const [chapter, name] of Object.entries({ search: "binary search", shuffle: "Random order" })) {
    await open({ chapter, step: 4, seed: 1 });
    await expect(lesson.chapter).toContainText(name);
    await expect(lesson.count).toHaveText(/^Step 1 of/);
  }
});

/** Checks a step's numbers but not its words, which may change. It also checks the chapter and fields, if given. */
async function expectStep(lesson, { step, chapter = "", fields = {} }) {
  await expect(lesson.sentences).toContainText(new RegExp(`\\b${step.match(/\d+/g).join("\\b.*\\b")}\\b`));
  await expect(lesson.chapter).toContainText(chapter);
  for (const [name, value] of Object.entries(fields)) await expect(lesson.field(name)).toHaveValue(value);
}

// The folder has what each released version stored. Its files never change: a new version adds one.
// The examples that need a real IndexedDB or the lesson's view are opened here, and the rest in the state's unit tests.
for (const file of readdirSync(FOLDER)) {
  for (const { name, link, saved, large, ...expected } of JSON.parse(readFileSync(new URL(file, FOLDER)))) {
    if (!large && !expected.step) continue;
    test(`${file}: ${name} opens with its input and view`, async ({ app, page }) => {
      await page.evaluate(
        async ({ saved, large }) => {
          if (saved) localStorage.setItem("trucks-and-cities", JSON.stringify(saved));
          if (saved?.version > 1) sessionStorage.clear();
          const opening = indexedDB.open("trucks-and-cities");
          opening.onupgradeneeded = () => opening.result.createObjectStore("inputs");
          await new Promise((onsuccess) => Object.assign(opening, { onsuccess }));
          const writing = opening.result.transaction("inputs", "readwrite");
          writing.objectStore("inputs").put(large, saved?.version > 1 ? (large?.id ?? "none") : "large");
          await new Promise((oncomplete) => Object.assign(writing, { oncomplete }));
        },
        { saved, large },
      );
      await (link ? setFragment(page, link) : page.reload());
      await app.shows(expected.answer);
      if (expected.step) {
        await expectStep(app.lesson, expected);
        await app.lesson.button("Close").click();
      }
      expect(await app.text()).toBe(expected.text);
      await expect(app.openTruck).toContainText(`Truck ${expected.truck} needs`);
      await expect(app.field("Try a tank")).toHaveValue(expected.tank ?? expected.answer);
      if (expected.afterUndo) {
        await app.button("Undo").click();
        await app.shows(expected.afterUndo);
      } else {
        await expect(app.button("Undo")).toBeDisabled();
      }
    });
  }
}
