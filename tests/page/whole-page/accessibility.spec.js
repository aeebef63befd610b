// Accessibility: axe's checks in each state of the page, and use by keyboard and touch.
import { centreOf, expect, fullSize, SAMPLE, test } from "../app.js";
import { violations } from "../axe.js";
import { goToStep, openLesson } from "../lesson.js";

/** Each state follows from the one before. It has an action, and an element that shows once the action has worked. */
const STATES = {
  sample: [() => {}, (app) => app.fuel.locator(".binding")],
  stranded: [(app) => app.field("Try a tank").fill("49"), (app) => app.verdict.getByRole("button")],
  "small test": [
    (app) => app.button("Copy this truck as a test").click(),
    (app) => app.card.getByRole("group", { name: "The test" }),
  ],
  legs: [(app) => app.button("Legs").click(), (app) => app.legs],
  drive: [(app) => app.button("Drive").click(), (app) => app.movingTruck],
  shared: [(app) => app.button("Share").click(), (app) => app.banner.getByRole("button", { name: "Dismiss" })],
  "empty list": [
    async (app) => {
      await app.button("List the stranded trucks").click();
      await app.field("Try a tank").fill("99");
    },
    (app) => app.picture.getByText("No truck matches this filter."),
  ],
  help: [(app) => app.button("Help and keys").click(), (app) => app.dialog("The problem, and the keys")],
  generate: [(app) => app.button("Generate").click(), (app) => app.dialog("Generate a test")],
  tests: [
    async (app) => {
      await app.button("Test your program").click();
      await app.field("Your program's output").first().fill("5");
      await app.field("Your program's output").first().press("Enter");
    },
    (app) => app.button("Show it in the picture"),
  ],
  export: [(app) => app.button("Export").click(), (app) => app.dialog("Export")],
  notice: [(app) => app.openFile(`${SAMPLE}54\n`), (app) => app.verdict.getByText("54")],
  error: [(app) => app.openFile(SAMPLE.replace("13", "1x")), (app) => app.button("Show me where")],
  "full size": [(app) => app.openFile(fullSize().text), (app) => app.list.locator("[aria-setsize='250000']")],
  empty: [(app) => app.button("Clear").click(), (app) => app.explanation.getByText("Paste an input")],
};

/** These steps cover each kind of picture and control. Each is found by its chapter and a word of its headline. */
const KINDS_OF_STEP = {
  "binary search": [/problem/, /Greedy/, /round 1/, /mistake/],
  "too slow": [/./, /cost/],
  "Dynamic programming": [/table/, /last stop/, /Two pointers/],
  "Random order": [/stranded/, /\d searches/, /chance/],
};

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 360],
]) {
  test(`axe finds nothing and nothing scrolls sideways: ${colorScheme}, ${width} px`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    for (const [name, [enter, marker]] of Object.entries(STATES)) {
      await enter(app);
      await expect(marker(app).first()).toBeVisible();
      expect.soft(await violations(page), name).toEqual([]);
      await expect
        .poll(() => page.evaluate(() => document.documentElement.scrollWidth), name)
        .toBeLessThanOrEqual(width);
      await page.keyboard.press("Escape");
    }
  });

  test(`axe finds nothing in the lesson: ${colorScheme}, ${width} px`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    test.slow();
    const lesson = await openLesson(app);
    for (const [chapter, headlines] of Object.entries(KINDS_OF_STEP)) {
      await lesson.tab(chapter).click();
      await expect(lesson.chapter).toContainText(chapter);
      for (const headline of headlines) {
        await goToStep(lesson, headline);
        expect.soft(await violations(page), `${chapter}: ${headline}`).toEqual([]);
      }
    }
    await lesson.tab("binary search").click();
    await lesson.field("Truck").fill("1");
    await expect(lesson.panel.getByRole("button", { name: /^Follow/ })).toBeVisible();
    await lesson.button("Share").click();
    await expect(lesson.button("Dismiss")).toBeVisible();
    expect(await violations(page), "a notice and a message").toEqual([]);
  });
}

test("the keys work, on a layout without Latin letters too", async ({ app, page }) => {
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Zoom in");
  await page.keyboard.press("Escape");
  await page.keyboard.press("+");
  await expect(app.city(7)).toHaveCount(0);
  await page.keyboard.press("0");
  await expect(app.city(7)).toBeVisible();
  await page.locator("body").dispatchEvent("keydown", { key: "п", code: "KeyG" });
  await page.keyboard.type("3\n");
  await expect(app.openTruck).toContainText("Truck 3 needs");
});

test("a dialog gives the focus back, and can be opened again at once", async ({ app, page }) => {
  const dialog = page.getByRole("dialog");
  const ways = { "Help and keys": "Close", Export: "Close", Generate: "Cancel", Learn: "Close" };
  for (const [opener, closer] of Object.entries(ways)) {
    await app.button(opener).press("Enter");
    await dialog.getByRole("button", { name: closer }).evaluate(async (button) => {
      const reported = new Promise((done) => button.closest("dialog").addEventListener("close", done));
      button.click();
      await Promise.resolve();
      document.activeElement.click();
      await reported;
    });
    await expect(dialog, opener).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(dialog).toHaveCount(0);
    await expect(app.button(opener)).toBeFocused();
  }
});

test("Tab reaches every control, and each shows its focus", async ({ app, page }) => {
  await expect(app.lanes).toHaveCount(6);
  const controls = await page.locator(":is(button:enabled, select, input, [tabindex='0']):visible").count();
  const reached = new Set();
  for (let press = 0; press < controls; press++) {
    await page.keyboard.press("Tab");
    const [place, outline] = await page.evaluate(() => {
      const { activeElement } = document;
      const style = getComputedStyle(activeElement.closest(".cm-editor") ?? activeElement);
      const at = [...document.querySelectorAll("*")].indexOf(activeElement);
      return [`${at}: ${activeElement.ariaLabel ?? activeElement.localName}`, style.outlineStyle];
    });
    expect(outline, place).toBe("solid");
    reached.add(place);
  }
  expect(reached.size).toBe(controls);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("the answer and the picture come first, and a pinch zooms the road", async ({ app, page }) => {
    await expect(app.answer).toBeInViewport();
    await expect(app.lane(1)).toBeInViewport();
    await expect(app.input).not.toBeInViewport();

    const gap = async () => (await centreOf(app.city(4))).x - (await centreOf(app.city(3))).x;
    const [before, { x, y }] = [await gap(), await centreOf(app.lane(1))];
    const session = await page.context().newCDPSession(page);
    for (const [type, apart] of [["touchStart", 40], ["touchMove", 60], ["touchMove", 80], ["touchEnd"]]) {
      const touchPoints = apart ? [-apart, apart].map((offset, id) => ({ x: x + offset, y, id })) : [];
      await session.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    await expect.poll(gap).toBeCloseTo(2 * before, 0);
  });
});
