// The page on a phone's screen.
import { expect, fullSize, test, trucks } from "../app.js";

test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

const SMALL = "2 1\n1 4\n1 2 5 0\n";
/** A lane is placed on whole pixels, so its box may clip half a pixel of its 44. */
const FULLY_VISIBLE = { ratio: 0.98 };

for (const [width, height] of [
  [360, 640],
  [375, 667],
  [390, 664],
]) {
  test(`the first screen has the answer, the deciding lane, Paste and Open: ${width} px`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    for (const { text, tank, decider } of [fullSize(), fullSize(30, 7)]) {
      await app.openFile(text);
      await app.shows(tank);
      const lane = app.picture.getByRole("img", { name: `Decides the tank: Truck ${decider},` });
      for (const part of [app.answer, lane, app.button("Paste"), app.button("Open")])
        await expect(part).toBeInViewport(FULLY_VISIBLE);
    }
  });
}

test("the first screen states the problem, above the answer, the road and the first lane", async ({ app }) => {
  const statement = app.banner.getByRole("paragraph");
  await expect(statement).toHaveText(/refill it in cities a limited number of times\. What is the smallest tank/);
  for (const part of [statement, app.answer, app.road, app.lane(1)]) await expect(part).toBeInViewport(FULLY_VISIBLE);
});

test("a list that does not scroll has no pinned lane", async ({ app }) => {
  await expect(app.lanes).toHaveCount(6);
  expect(await app.list.evaluate((list) => list.scrollHeight - list.clientHeight)).toBe(0);
  await expect(app.pinned).toHaveCount(0);
});

test("every field has text of 16 px or more, so that an iPhone does not zoom in on it", async ({ app, page }) => {
  const smallestText = () =>
    page
      .locator("input:is([type=text], [type=number]), select, textarea, [contenteditable]")
      .evaluateAll((fields) => Math.min(...fields.map((field) => Number.parseFloat(getComputedStyle(field).fontSize))));
  for (const opener of ["Test your program", "Generate", "Learn"]) {
    await app.button(opener).tap();
    await expect(page.getByRole("dialog").locator("input").first()).toBeAttached();
    expect(await smallestText()).toBe(16);
    await page.keyboard.press("Escape");
  }
});

test("one tap pastes the clipboard or opens a file", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText(" "));
  await app.button("Paste").tap();
  await expect(app.banner).toContainText("The clipboard has no text.");
  await app.shows(55);
  await page.evaluate((text) => navigator.clipboard.writeText(text), SMALL);
  await app.button("Paste").tap();
  await app.shows(15);

  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.button("Open").tap()]);
  await chooser.setFiles({ name: "in.txt", mimeType: "text/plain", buffer: Buffer.from("2 1\n1 4\n1 2 7 0\n") });
  await app.shows(21);
});

for (const [name, breakClipboard] of Object.entries({
  refuses: () => {
    navigator.clipboard.readText = () => Promise.reject(new DOMException("", "NotAllowedError"));
  },
  lacks: () => void Object.defineProperty(navigator, "clipboard", { value: undefined }),
})) {
  test(`where the browser ${name} the clipboard, Paste leads to the editor`, async ({ app, page }) => {
    await page.evaluate(breakClipboard);
    await app.button("Paste").tap();
    const hint = app.problem.getByText("Touch and hold the text below");
    await expect(hint).toBeInViewport(FULLY_VISIBLE);
    await expect(app.input).toBeFocused();
    await page.keyboard.insertText(SMALL);
    await app.shows(15);
    await expect(hint).toHaveCount(0);
  });
}

test("a wide window has only the editor's Open", async ({ app, page }) => {
  await page.setViewportSize({ width: 901, height: 700 });
  await expect(app.button("Paste")).toHaveCount(0);
  await expect(app.button("Open")).toHaveCount(1);
  await expect(app.problem.getByRole("button", { name: "Open", exact: true })).toBeVisible();
});

test("a chapter's name stays inside its tab", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await app.button("Learn").click();
  const tabs = app.lesson.dialog.getByRole("tab");
  await expect(tabs).toHaveCount(4);
  expect(await tabs.evaluateAll((all) => all.map((tab) => tab.scrollHeight - tab.clientHeight))).toEqual([0, 0, 0, 0]);
});

test.describe("far below the answer", () => {
  test.use({ viewport: { width: 390, height: 720 } });

  /** Safari does not keep content in place by itself, so the page must not rely on that. */
  test.beforeEach(({ app: _, page }) =>
    page.evaluate(() => document.documentElement.style.setProperty("overflow-anchor", "none")),
  );

  test("a typed error and its fix are under the editor, which stays where it is", async ({ app, page }) => {
    await app.input.tap();
    await page.keyboard.press("ControlOrMeta+End");
    const editor = app.problem.locator(".cm-editor");
    const { y, height } = await editor.boundingBox();
    const distanceMoved = async () => Math.abs((await editor.boundingBox()).y - y);
    await page.keyboard.insertText("2 6 9 1");
    const fix = page.getByRole("button", { name: /^Fix/ });
    await expect(fix).toBeInViewport(FULLY_VISIBLE);
    await expect.poll(distanceMoved).toBeLessThan(2);
    expect((await app.alert.boundingBox()).y - (y + height)).toBeLessThan(20);
    await fix.tap();
    await app.shows(55);
    await expect.poll(distanceMoved).toBeLessThan(2);
  });

  test("the answer is in view during a what-if, and after Generate", async ({ app, page }) => {
    await page.getByRole("spinbutton", { name: "L/km" }).fill("20");
    await app.shows(100);
    await expect(app.answer).toBeInViewport(FULLY_VISIBLE);
    await app.button("Generate").tap();
    await page.getByLabel("Shape").selectOption("small");
    await app.button("Generate and solve").tap();
    await app.shows(trucks([], trucks(["gen", "--shape", "small"])).trim());
    await expect(app.answer).toBeInViewport(FULLY_VISIBLE);
  });
});

test("the lanes have headings, and the table of legs shows every column", async ({ app }) => {
  await expect(app.road).toContainText(/position in km.*km × L\/km = litres/);
  const { text, tank } = fullSize(30, 7);
  await app.openFile(text);
  await app.shows(tank);
  await app.button("Legs").tap();
  const table = app.card.getByRole("group", { name: "Its legs" });
  expect(await table.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
});
