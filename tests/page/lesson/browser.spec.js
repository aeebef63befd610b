// The lesson together with the browser's own features: Back, Forward, reloading, printing and the colour scheme.
import { appOn, expect, openCoursePage, PAGE, test } from "../app.js";
import { violations } from "../axe.js";
import { goToStep, isAt, LOPSIDED, openLesson, TWO_CITIES } from "../lesson.js";

const historyLength = (page) => page.evaluate(() => history.length);
/** Closing goes back in the history, which the browser does a moment later. */
const isOnFirstEntry = (page) => page.waitForFunction(() => history.state.isAdded === false);

async function goOn(lesson, toStep) {
  await lesson.button("Next").click();
  await isAt(lesson, toStep);
}

test("Back closes it, Forward opens it, a reload keeps the step, and the input stays saved", async ({ app, page }) => {
  const length = await historyLength(page);
  const lesson = await openLesson(app, TWO_CITIES);
  await goOn(lesson, 2);
  await page.goBack();
  await expect(lesson.dialog).toBeHidden();
  await page.goForward();
  await isAt(lesson, 2);
  await goOn(lesson, 3);
  await page.reload();
  await isAt(lesson, 3);
  await expect(page).toHaveURL(PAGE);

  for (const close of [() => page.keyboard.press("Escape"), () => lesson.button("Close").click()]) {
    await close();
    await isOnFirstEntry(page);
    await openLesson(app);
    await isAt(lesson, 3);
  }
  expect(await historyLength(page)).toBe(length + 1);
  await page.goBack();
  await page.reload();
  await app.shows(1);
  await expect(lesson.dialog).toBeHidden();
  await page.goForward();
  await isAt(lesson, 3);
});

test("with Share and with a link, Back and Forward never change the input", async ({ app, page, context }) => {
  const lesson = await openLesson(app);
  await lesson.field("Truck").fill("5");
  await goOn(lesson, 2);
  await lesson.button("Share").click();
  await expect(page).toHaveURL(/#v3\./);
  const link = page.url();
  await page.goBack();
  await expect(lesson.dialog).toBeHidden();
  await expect(page).toHaveURL(PAGE);

  const other = await context.newPage();
  const theirs = appOn(other);
  await other.goto(link);
  await isAt(theirs.lesson, 2);
  await goOn(theirs.lesson, 3);
  await other.reload();
  await isAt(theirs.lesson, 3);
  await theirs.lesson.button("Close").click();
  await isOnFirstEntry(other);
  await other.reload();
  await theirs.shows(55);
  await expect(theirs.lesson.dialog).toBeHidden();
  await expect(other).toHaveURL(PAGE);

  // The lesson's entry still has a truck that the new input lacks.
  await theirs.paste(TWO_CITIES);
  await theirs.shows(1);
  await other.goForward();
  await expect(theirs.lesson.field("Truck")).toHaveValue("1");
  await expect(other).toHaveURL(PAGE);
  await other.reload();
  await theirs.lesson.button("Close").click();
  await theirs.shows(1);
});

test("opening it again before the browser has gone back leaves it open, with one entry", async ({ app, page }) => {
  const lesson = await openLesson(app);
  const length = await historyLength(page);
  await lesson.button("Close").evaluate(
    (close, learn) => {
      close.click();
      learn.click();
      return new Promise((resolve) => addEventListener("popstate", () => resolve()));
    },
    await app.button("Learn").elementHandle(),
  );
  await goOn(lesson, 2);
  expect(await historyLength(page)).toBe(length);
  await page.goBack();
  await expect(lesson.dialog).toBeHidden();
});

test("a state that is not valid is ignored", async ({ app, page }) => {
  const lesson = { chapter: "table", step: "", seed: 1, cell: null };
  for (const state of ["text", { pair: 1, isAdded: true, lesson }]) {
    await page.evaluate((state) => history.replaceState(state, ""), state);
    await page.reload();
    await app.shows(55);
    await expect(app.lesson.dialog).toBeHidden();
  }
  await openLesson(app);
  await page.goBack();
  await app.shows(55);
});

test("a held key stays within Safari's limit, and a refused write is made up for", async ({ app, page }) => {
  const lesson = await openLesson(app);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const writes = await page.evaluate(async () => {
    let writes = 0;
    history.replaceState = (...all) => {
      writes++;
      History.prototype.replaceState.apply(history, all);
    };
    for (let press = 0; press < 120; press++) {
      dispatchEvent(new KeyboardEvent("keydown", { key: press % 2 ? "PageUp" : "PageDown", code: "" }));
      for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    }
    history.replaceState = () => {
      throw new DOMException("Too many calls", "SecurityError");
    };
    return writes;
  });
  expect(writes).toBeGreaterThan(10);
  expect(writes).toBeLessThan(50);
  await page.clock.runFor(2000);
  await page.keyboard.press("PageDown");
  await isAt(lesson, 2);
  await page.evaluate(() => delete history.replaceState);
  await page.clock.runFor(2000);
  await page.clock.resume();
  await page.reload();
  await isAt(lesson, 2);
});

test("in a sandboxed frame, Back closes it, and Close does not move the page around it", async ({ page }) => {
  await openCoursePage(page, '<iframe src="trucks" sandbox="allow-scripts" width="1200" height="700"></iframe>');
  const app = appOn(page.frameLocator("iframe"));
  await app.shows(55);
  const lesson = await openLesson(app);
  await goOn(lesson, 2);
  await page.evaluate(() => history.back());
  await expect(lesson.dialog).toBeHidden();
  await page.evaluate(() => history.forward());
  await isAt(lesson, 2);

  await page.evaluate(() => history.pushState(null, "", "#notes"));
  const length = await historyLength(page);
  await lesson.button("Close").click();
  await openLesson(app);
  await goOn(lesson, 3);
  await expect(page).toHaveURL(/#notes$/);
  expect(await historyLength(page)).toBe(length);
});

test("printing gives the step on one page, and nothing else", async ({ app, page }) => {
  const lesson = await openLesson(app, LOPSIDED);
  await lesson.tab("Dynamic programming").click();
  await goToStep(lesson, /Two pointers/i);
  for (const [landscape, width, height] of [
    [false, 794, 1123],
    [true, 1123, 794],
  ]) {
    const pdf = await page.pdf({ format: "A4", landscape });
    expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);

    await page.emulateMedia({ media: "print" });
    await page.setViewportSize({ width, height });
    for (const part of [lesson.headline, lesson.sentences, lesson.picture, lesson.line]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
    const printed = await page.locator("body").innerText();
    expect(printed.trim()).toBe((await lesson.panel.innerText()).trim());
    expect(printed).not.toContain("Copy C++");
  }
});

test("the code has colours that can be read in light and dark, also on the marked line", async ({ app, page }) => {
  const lesson = await openLesson(app);
  await goToStep(lesson, /round 1/i);
  const code = lesson.panel.getByRole("list", { name: "The program's lines" });
  // Every line is marked in turn by some step, so each colour is checked on that background too.
  for (const isAllMarked of [false, true]) {
    if (isAllMarked) await code.evaluate(({ children }) => [...children].map((line) => (line.ariaCurrent = "step")));
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      const colours = await code
        .locator("li > code span")
        .evaluateAll((all) => all.map((at) => getComputedStyle(at).color));
      expect(new Set(colours).size).toBe(5);
      expect(await violations(page, ".code", { runOnly: ["color-contrast"] })).toEqual([]);
    }
  }
});
