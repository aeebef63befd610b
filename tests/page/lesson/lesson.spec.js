// The lesson as a student uses it. Its words may change, so these tests check only numbers and key words.
import { appOn, centreOf, expect, SAMPLE, test } from "../app.js";
import { CHAPTERS, generated, goToStep, isAt, isAtChaptersEnd, openLesson, readSteps, TWO_CITIES } from "../lesson.js";
import { unprotectedTexts } from "../translator.js";

test("it opens for the open truck and covers the page, which closing leaves as it was", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.openLane(2);
  await app.field("Try a tank").fill("49");
  await expect(app.stranded).toHaveText(/^\d/);
  await app.button("Legs").click();
  await expect(app.legs.first()).toBeVisible();
  const look = async () => [await page.locator("body").ariaSnapshot(), await app.card.boundingBox(), page.url()];
  await app.button("Learn").focus();
  const before = await look();

  for (const close of [() => page.keyboard.press("Escape"), () => app.lesson.button("Close").click()]) {
    const lesson = await openLesson(app);
    expect(await lesson.dialog.evaluate((dialog) => dialog.matches(":modal"))).toBe(true);
    expect(await lesson.dialog.boundingBox()).toEqual({ x: 0, y: 0, width: 1366, height: 650 });
    await expect(lesson.field("Truck")).toHaveValue("2");
    // None of these reaches the page underneath.
    for (const key of ["+", "b", "?", "ControlOrMeta+z", "End"]) await page.keyboard.press(key);
    await app.paste(TWO_CITIES);
    await lesson.field("Truck").fill("4");
    await lesson.button("Next").click();
    await expect(lesson.sentences).toContainText(/truck\s4/i);
    await lesson.tab("binary search").click();
    await lesson.field("Truck").fill("2");
    await close();
    await expect(lesson.dialog).toBeHidden();
    await expect(app.button("Learn")).toBeFocused();
    await expect.poll(look).toEqual(before);
  }
});

test("it goes on where it was left, unless another truck is open", async ({ app, page }) => {
  const lesson = await openLesson(app);
  await lesson.tab("too slow").click();
  await page.keyboard.press("PageDown");
  await isAt(lesson, 2);
  await page.keyboard.press("Escape");
  await openLesson(app);
  await expect(lesson.chapter).toContainText("too slow");
  await isAt(lesson, 2);
  await page.keyboard.press("Escape");
  await app.openLane(4);
  await expect(app.openTruck).toContainText("Truck 4 needs");
  await openLesson(app);
  await expect(lesson.field("Truck")).toHaveValue("4");
  await expect(lesson.headline).toContainText("problem");
});

test("a presenter's remote works straight after opening, and crosses chapters both ways", async ({
  app: { lesson, button },
  page,
}) => {
  // The click and the keys are sent in one task, so the keys come before the worker has answered.
  await button("Learn").evaluate(async (learn) => {
    learn.click();
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    for (const key of ["ArrowRight", "PageDown", " "]) {
      document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));
    }
  });
  await isAt(lesson, 4);
  for (const key of ["ArrowLeft", "PageUp", "PageUp", "PageUp", "Space"]) await page.keyboard.press(key);
  await isAt(lesson, 2);

  const names = Object.keys(CHAPTERS);
  for (const [at, [back, on]] of [
    ["ArrowLeft", "ArrowRight"],
    ["PageUp", "PageDown"],
    ["ArrowLeft", "Space"],
  ].entries()) {
    await lesson.tab(names[at + 1]).click();
    await page.keyboard.press(back);
    await expect(lesson.chapter).toContainText(names[at]);
    await isAtChaptersEnd(lesson);
    await page.keyboard.press(on);
    await expect(lesson.chapter).toContainText(names[at + 1]);
    await isAt(lesson, 1);
  }
  await lesson.button("Back").click();
  await expect(lesson.chapter).toContainText(names[2]);
  await lesson.button("Next").click();
  await expect(lesson.chapter).toContainText(names[3]);

  const [last] = (await readSteps(lesson)).at(-1).count;
  await expect(lesson.button("Next")).toBeDisabled();
  for (const key of ["PageDown", "PageUp"]) await page.keyboard.press(key);
  await isAt(lesson, last - 1);
});

test("each new headline is announced, from one live heading", async ({ app }) => {
  const lesson = await openLesson(app);
  await expect(lesson.headline).toHaveAttribute("aria-live", "polite");
  const heading = await lesson.headline.elementHandle();
  const headlines = (await readSteps(lesson)).map(({ headline }) => headline);
  expect(headlines.filter((headline, at) => headline === headlines[at - 1])).toEqual([]);
  expect(await heading.evaluate((element) => element.isConnected && element.textContent)).toBe(headlines.at(-1));
});

test("it goes full screen, where the keys still work, and closing ends that", async ({ app, page }) => {
  const lesson = await openLesson(app);
  const isFull = () => page.evaluate(() => document.fullscreenElement !== null);
  for (const pressed of [true, false, true]) {
    await lesson.button("Full screen").click();
    await expect(lesson.button("Full screen")).toHaveAttribute("aria-pressed", String(pressed));
    expect(await isFull()).toBe(pressed);
  }
  await page.keyboard.press("Space");
  await isAt(lesson, 2);
  await lesson.button("Next").click();
  await isAt(lesson, 3);
  await lesson.button("Close").click();
  await expect.poll(isFull).toBe(false);
});

/** Opens the exercise of chapter 4, and returns its parts and its step's number. */
async function openExercise(app) {
  const lesson = await openLesson(app);
  await lesson.tab("Random order").click();
  await isAt(lesson, 1);
  const [step] = (await readSteps(lesson, /Your turn/)).at(-1).count;
  const choices = lesson.dialog.getByRole("group", { name: "Your turn" }).getByRole("button");
  return { lesson, step, choices };
}

test("in an exercise, Space and Enter press a choice, and a remote still goes on", async ({ app, page }) => {
  const { lesson, step, choices } = await openExercise(app);
  for (const [index, key] of ["Space", "Enter"].entries()) {
    await choices.nth(index).press(key);
    await expect(choices.nth(index)).toHaveAttribute("aria-pressed", "true");
    await expect(choices.nth(index)).toBeFocused();
  }
  await isAt(lesson, step);

  const clickThenSpace = () =>
    choices
      .first()
      .click()
      .then(() => page.keyboard.press("Space"));
  for (const goOn of [
    () => choices.first().press("PageDown"),
    () => choices.first().press("ArrowRight"),
    clickThenSpace,
  ]) {
    await goOn();
    await isAt(lesson, step + 1);
    await expect(lesson.headline).toBeFocused();
    await page.keyboard.press("PageUp");
    await isAt(lesson, step);
  }
});

test("the keys choose and reveal, and an exercise keeps its tries", async ({ app, page }) => {
  const lesson = await openLesson(app);
  const feedback = lesson.panel.getByRole("status", { name: "Feedback" });
  await goToStep(lesson, /Your turn.*refuel/);
  await expect(lesson.panel).toContainText("clicker");
  await lesson.dialog.getByRole("combobox", { name: "Step" }).selectOption("pick limits");
  await expect(lesson.panel).not.toContainText("clicker");
  await lesson.headline.focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp", "Enter", "PageDown"])
    await page.keyboard.press(key);
  await expect(lesson.headline).toContainText("monotone");
  await expect(lesson.headline).toBeFocused();
  await page.keyboard.press("Shift+Space");
  await expect(feedback).toContainText("Try 1: 2 km");
  await page.keyboard.press(".");
  await expect(feedback).toContainText(/^✓ .*reach is 5 km/);
  await expect(feedback).not.toContainText("You used");
});

test("a clicker shows the answer after the outline or the Truck field has been used", async ({ app, page }) => {
  const lesson = await openLesson(app);
  const feedback = lesson.panel.getByRole("status", { name: "Feedback" });
  const outline = lesson.dialog.getByRole("combobox", { name: "Step" });
  await outline.focus();
  await outline.selectOption("pick limits");
  await page.keyboard.press(".");
  await expect(feedback).toContainText(/^✓ .*reach is 5 km/);

  await lesson.field("Truck").fill("4");
  await expect(feedback).toContainText("Which limit");
  await page.keyboard.press(".");
  await expect(feedback).toContainText(/^✓ /);
  await expect(lesson.field("Truck")).toHaveValue("4");

  await lesson.field("Truck").fill("99");
  await page.keyboard.press("Enter");
  await expect(lesson.field("Truck")).toHaveValue(/^[1-6]$/);
  await expect(lesson.sentences).toContainText(new RegExp(`truck\\s${await lesson.field("Truck").inputValue()}`));
});

test("the end of chapter 2 offers the short way, through chapter 4", async ({ app }) => {
  const lesson = await openLesson(app);
  await lesson.tab("Dynamic programming").click();
  await lesson.button("Back").click();
  await expect(lesson.panel).toContainText("Random order is easier to write");
  await lesson.button("Skip to chapter 4").click();
  await expect(lesson.chapter).toContainText("Random order");
  await isAt(lesson, 1);
});

for (const shape of ["random", "few-stops", "tight"]) {
  test(`the first exercise has something to choose at full size: ${shape}`, async ({ app }) => {
    const lesson = await openLesson(app, generated(shape));
    await goToStep(lesson, /Your turn.*refuel/);
    await expect(lesson.panel.getByRole("group", { name: "Your turn" }).getByRole("button")).not.toHaveCount(0);
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  /** Moves a finger across the centre of an element. */
  async function swipeOver(locator, right, down) {
    const session = await locator.page().context().newCDPSession(locator.page());
    const { x, y } = await centreOf(locator);
    for (const [type, part] of [["touchStart", -1], ["touchMove", 0], ["touchMove", 1], ["touchEnd"]]) {
      const touchPoints = type === "touchEnd" ? [] : [{ x: x + (part * right) / 2, y: y + (part * down) / 2 }];
      await session.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
  }

  test("the buttons of the last exercise stay where they are after a wrong choice", async ({ app }) => {
    const lesson = await openLesson(app);
    await lesson.tab("Random order").click();
    await goToStep(lesson, /Your turn/);
    const before = await lesson.button("Yes, search").boundingBox();
    await lesson.button("No search").tap();
    await expect(lesson.panel.getByRole("status", { name: "Feedback" })).toContainText("not right");
    expect(await lesson.button("Yes, search").boundingBox()).toEqual(before);
  });

  test("the header is one row, and a touch on a choice starts no swipe and leaves Space alone", async ({
    app,
    page,
  }) => {
    const { lesson, step, choices } = await openExercise(app);
    const [tab, close] = [await lesson.tab("binary search").boundingBox(), await lesson.button("Close").boundingBox()];
    expect(close.y).toBeCloseTo(tab.y, 0);

    await choices.first().tap();
    await expect(choices.first()).toHaveAttribute("aria-pressed", "true");
    await isAt(lesson, step);
    await page.keyboard.press("Space");
    await isAt(lesson, step + 1);

    await page.keyboard.press("PageUp");
    await swipeOver(choices.first(), -60, 0);
    await page.keyboard.press("PageUp");
    await isAt(lesson, step - 1);
  });

  test("a swipe changes the step, and a scroll does not", async ({ app }) => {
    const lesson = await openLesson(app);
    const swipe = (right, down) => swipeOver(lesson.sentences, right, down);
    await swipe(-160, 10);
    await isAt(lesson, 2);
    await swipe(-160, 0);
    await isAt(lesson, 3);
    await swipe(-60, -160);
    await swipe(160, 0);
    await isAt(lesson, 2);
  });

  test("after a pinch, a swipe leaves the step as it is", async ({ app, page }) => {
    const lesson = await openLesson(app);
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setPageScaleFactor", { pageScaleFactor: 1.2 });
    await swipeOver(lesson.sentences, -160, 0);
    await page.keyboard.press("PageDown");
    await page.keyboard.press("PageDown");
    await expect(lesson.headline).toContainText("Only the longest leg");
    await isAt(lesson, 3);
  });
});

test("a truck that is too simple to learn from says so, and a better one is offered", async ({ app }) => {
  const { lesson } = app;
  const offer = lesson.panel.getByRole("button", { name: /^Follow/ });
  for (const [truck, cause] of [
    [1, "no refuel"],
    [3, "one gap"],
  ]) {
    await app.openLane(truck);
    await expect(app.openTruck).toContainText(`Truck ${truck} needs`);
    await openLesson(app);
    await expect(offer.locator("..")).toContainText(new RegExp(`Truck\\s${truck} .*${cause}`));
    await offer.click();
    await expect(lesson.field("Truck")).toHaveValue("6");
    await expect(offer).toBeHidden();
    await lesson.button("Close").click();
    await expect(app.openTruck).toContainText(`Truck ${truck} needs`);
  }

  await openLesson(app, TWO_CITIES);
  await expect(offer).toContainText("sample");
  await offer.click();
  await expect(lesson.field("Truck")).toHaveValue("6");
  await goToStep(lesson, /answer.*55/);
  await lesson.button("Use your input").click();
  await expect(lesson.headline).toContainText(/answer.*\b1\slitre/);
});

for (const [name, breakInput, marker] of [
  ["an empty", (app) => app.button("Clear").click(), (app) => app.explanation.getByText("Paste an input")],
  ["a refused", (app) => app.openFile(SAMPLE.replace("13", "1x")), (app) => app.button("Show me where")],
]) {
  test(`with ${name} input it is about the sample`, async ({ app }) => {
    await app.paste(TWO_CITIES);
    await app.shows(1);
    await breakInput(app);
    await expect(marker(app)).toBeVisible();
    const lesson = await openLesson(app);
    await expect(lesson.dialog).toContainText("of the sample");
    await goToStep(lesson, /answer.*55/);
    await lesson.button("Close").click();
    await expect(marker(app)).toBeVisible();
    await app.shows("");
  });
}

test("a link keeps the truck, the chapter, the step, the cell and the shuffle", async ({ app, page, browser }) => {
  await app.openLane(2);
  await expect(app.openTruck).toContainText("Truck 2 needs");
  const lesson = await openLesson(app);
  await lesson.tab("Random order").click();
  await lesson.button("Shuffle again").click();
  await lesson.tab("Dynamic programming").click();
  await lesson.field("refuels").fill("1");
  await lesson.field("To city").fill("6");
  await expect(lesson.cell).toHaveText("8");
  await goToStep(lesson, /Two pointers/);
  await lesson.button("Share").click();
  await expect(page).toHaveURL(/#v3\./);

  const other = await browser.newPage({ viewport: page.viewportSize() });
  await other.goto(page.url());
  const theirs = appOn(other);
  await expect(theirs.lesson.count).toHaveText(await lesson.count.textContent());
  const words = async (lesson) =>
    (await readSteps(lesson)).map(({ chapter, headline, sentences, values }) => [chapter, headline, sentences, values]);
  expect(await words(theirs.lesson)).toEqual(await words(lesson));
  await theirs.lesson.tab("Dynamic programming").click();
  await expect(theirs.lesson.field("To city")).toHaveValue("6");
  await theirs.lesson.button("Close").click();
  await expect(theirs.openTruck).toContainText("Truck 2 needs");
  await theirs.button("Share").click();
  await expect(other).toHaveURL(/#v1\./);
  await other.close();
});

test("each chapter's whole program is copied as it is in its file", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const lesson = await openLesson(app);
  for (const [chapter, program] of Object.entries(CHAPTERS)) {
    await page.evaluate(() => navigator.clipboard.writeText(""));
    await lesson.tab(chapter).click();
    await lesson.button("Copy the whole program").click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(program);
  }
  await lesson.button("Shuffle again").click();
  await lesson.button("Copy the whole program").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("unsigned seed = 2;");
});

test("the text of every step is protected from a translator", async ({ app, page }) => {
  const lesson = await openLesson(app);
  const next = lesson.button("Next");
  for (;;) {
    await expect(lesson.picture).not.toHaveText("");
    const [count, headline] = [await lesson.count.textContent(), await lesson.headline.textContent()];
    expect(await page.evaluate(unprotectedTexts), headline).toEqual([]);
    if (await next.isDisabled()) break;
    await next.dispatchEvent("click");
    await expect(lesson.count).not.toHaveText(count);
  }
  await expect(lesson.chapter).toContainText("Random order");
});
