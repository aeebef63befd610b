// Checks that the page follows people's own settings, the default font size and forced colours, and that its CSS suits
// the oldest browsers that it supports.
import { centreOf, expect, fullSize, test } from "../app.js";
import { goToStep, measureSteps, openLesson } from "../lesson.js";

async function setDefaultFontSize(page, standard) {
  const session = await page.context().newCDPSession(page);
  await session.send("Page.setFontSizes", { fontSizes: { standard } });
}

/** Returns the size on the screen of each text and each control, and the height of each drawing. */
const sizesIn = (locator) =>
  locator.evaluate((root) => {
    const hasText = (element) => [...element.childNodes].some((node) => node.data?.trim());
    const visible = [...root.querySelectorAll("*")].filter((element) => element.checkVisibility());
    const fontSize = (element) =>
      Number.parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1);
    const boxes = visible.filter((element) =>
      element.matches("button:not(.link), select, .lane, .road-box svg, #fuel"),
    );
    return [...visible.filter(hasText).map(fontSize), ...boxes.map((box) => box.getBoundingClientRect().height)];
  });

async function expectGrowth(locator, before, factor) {
  const ratios = async () => (await sizesIn(locator)).map((size, at) => Number((size / before[at]).toFixed(1)));
  await expect.poll(ratios).toEqual(before.map(() => factor));
}

test("every text, control and drawing follows the default font size", async ({ app, page }) => {
  await expect(app.fuel.getByText("full")).toBeVisible();
  const before = await sizesIn(page.locator("body"));
  await setDefaultFontSize(page, 24);
  await page.setViewportSize({ width: 2160, height: 1350 });
  await expectGrowth(page.locator("body"), before, 1.5);
});

test("the drawings follow a rule on the root when the window is resized", async ({ app, page }) => {
  await expect(app.fuel.getByText("full")).toBeVisible();
  const before = await sizesIn(page.locator("body"));
  await page.evaluate(() => {
    const [sheet] = document.styleSheets;
    sheet.insertRule("@media (width > 1700px) { :root { font-size: 120% } }", sheet.cssRules.length);
  });
  await page.setViewportSize({ width: 1728, height: 1080 });
  await expectGrowth(page.locator("body"), before, 1.2);
  await page.setViewportSize({ width: 1440, height: 900 });
  await expectGrowth(page.locator("body"), before, 1);
});

test("with large text, dragging, zooming and scrolling go where the user points", async ({ app, page }) => {
  await setDefaultFontSize(page, 24);
  await expect(app.road).toHaveCSS("height", /^(76.5|100.5)px$/);
  // City 4 is at km 10 and city 5 at km 14, so half way is km 12.
  const [from, next] = [await centreOf(app.city(4)), await centreOf(app.city(5))];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move((from.x + next.x) / 2, from.y);
  await page.mouse.up();
  await expect.poll(app.text).toContain("2 5 7 12 14");

  const city = await centreOf(app.city(3));
  const neighbour = await centreOf(app.city(2));
  await page.mouse.move(city.x, city.y);
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await centreOf(app.city(2))).x).toBeLessThan(neighbour.x - 5);
  expect((await centreOf(app.city(3))).x).toBeCloseTo(city.x, 0);

  const { text, tank } = fullSize(1000, 1);
  await app.paste(text);
  await app.shows(tank);
  await expect(app.lane(1)).toBeVisible();
  await app.list.evaluate((list) => list.scrollTo(0, 500 * list.querySelector("[data-truck]").offsetHeight));
  await expect(app.lane(501)).toBeVisible();
  const topOf = async (locator) => (await locator.boundingBox()).y;
  await expect.poll(async () => Math.abs((await topOf(app.lane(501))) - (await topOf(app.list)))).toBeLessThan(2);
});

test("with large text, the lesson is large, fits the width, and names no line by colour", async ({ app, page }) => {
  await setDefaultFontSize(page, 24);
  const steps = await measureSteps(await openLesson(app));
  const texts = steps.flatMap((step) => step.texts);
  expect(texts.filter(({ size, left, right }) => size < 20.9 || left < 0 || right > 1440)).toEqual([]);
  expect(texts.filter(({ words }) => /\b(blue|orange|yellow|red)\b/i.test(words))).toEqual([]);
});

test("in forced colours, the lesson's legend keeps its samples, and two lines differ in shape", async ({
  app,
  page,
}) => {
  await page.emulateMedia({ forcedColors: "active" });
  const lesson = await openLesson(app);
  await lesson.tab("Dynamic programming").click();
  await expect(lesson.chapter).toContainText("Dynamic programming");
  await goToStep(lesson, /lines cross/);
  const samples = await lesson.picture.locator(".key").evaluateAll((keys) =>
    keys.map((key) => {
      const { backgroundColor, borderRadius } = getComputedStyle(key, "::before");
      return { backgroundColor, borderRadius };
    }),
  );
  const background = await lesson.dialog.evaluate((dialog) => getComputedStyle(dialog).backgroundColor);
  expect(new Set([background, ...samples.map(({ backgroundColor }) => backgroundColor)]).size).toBe(4);
  expect(samples[0].borderRadius).not.toBe(samples[1].borderRadius);
  await expect(lesson.picture.locator(".dot.last-leg").first()).toHaveCSS("rx", "0px");
  await expect(lesson.picture.locator(".dot.before").first()).not.toHaveCSS("rx", "0px");
});

/** By MDN's compatibility data, Chrome 109, Firefox 115 or Safari 16.4 lacks each of these. */
const TOO_NEW = /:has\(|:user-(in)?valid|content: "[^"]*" \/|&|color-mix\(|light-dark\(|subgrid|text-wrap:/;

test("CSS that an old browser lacks is used only inside @supports", async ({ app, page }) => {
  await expect(app.title).toBeVisible();
  const unguarded = await page.evaluate(() => {
    function styleRules(rule) {
      if (rule instanceof CSSSupportsRule) return [];
      return rule instanceof CSSStyleRule ? [rule.cssText] : [...(rule.cssRules ?? [])].flatMap(styleRules);
    }
    return [...document.styleSheets].flatMap(styleRules);
  });
  expect(unguarded.length).toBeGreaterThan(100);
  expect(unguarded.filter((rule) => TOO_NEW.test(rule))).toEqual([]);
});
