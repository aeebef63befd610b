// Export's "Web page" saves the whole page as one file, with the input inside.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { appOn, expect, fullSize, PAGE, SAMPLE, test } from "../app.js";

const OWN = "3 1\n1 4 9\n1 3 7 1\n";
const BUILT = readFileSync(new URL(PAGE), "utf8");
const PREVIEW_AND_INPUT =
  /<div class="fallback" data-trucks-preview>.*?<\/div><script type="text\/plain" data-trucks-input="1">[\w.-]+<\/script>(?=<\/body><\/html>$)/;

async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), appOn(page).button(button).click()]);
  return readFileSync(await file.path(), "utf8");
}

async function exportPage(page) {
  await appOn(page).button("Export").click();
  return download(page, "Web page");
}

async function openIn(page, html) {
  const path = test.info().outputPath(`${Math.random()}.html`);
  writeFileSync(path, html);
  await page.goto(pathToFileURL(path).href);
  return appOn(page);
}

const withInputElement = (element) => BUILT.replace(/<\/body><\/html>$/, (end) => element + end);

test("it opens offline on the same text, truck and tank, and exports again as itself", async ({
  app,
  page,
  browser,
}) => {
  const text = `# </script><!-- <img src=x onerror="document.title='run'"> $& Grüße\n${SAMPLE}`;
  await app.paste(text);
  await expect(app.input).toContainText("Grüße");
  await app.openLane(3);
  await app.field("Try a tank").fill("51");
  await expect(app.stranded).toHaveText(/^2\b/);
  const html = await exportPage(page);
  expect(html.replace(PREVIEW_AND_INPUT, "") === BUILT).toBe(true);

  const receiver = await browser.newPage({ offline: true });
  const other = await openIn(receiver, html);
  await expect(other.lane(3)).toHaveAttribute("aria-selected", "true");
  await expect(other.field("Try a tank")).toHaveValue("51");
  expect(await other.text()).toBe(text);
  expect((await exportPage(receiver)) === html).toBe(true);
});

test("where no script runs it shows its answer and picture, which a new export replaces", async ({
  app,
  page,
  browser,
}) => {
  await openIn(page, await exportPage(page));
  await app.shows(55);
  await expect(page.locator(".fallback")).toHaveCount(0);
  await app.paste(OWN);
  await app.shows(35);
  const html = await exportPage(page);
  expect(html).toContain('<meta name="darkreader-lock">');

  const phone = await browser.newPage({
    javaScriptEnabled: false,
    colorScheme: "dark",
    viewport: { width: 390, height: 800 },
  });
  await openIn(phone, html);
  await expect(phone.getByRole("heading", { level: 2 })).toHaveText(["Minimum tank: 35 litres"]);
  await expect(phone.getByRole("paragraph").last()).toContainText("Truck 1 decides the answer.");
  const picture = phone.getByRole("img", { name: "Minimum tank: 35" });
  const [paper, headline] = [picture.locator(".paper"), picture.getByText("Minimum tank")];
  await expect(paper).toHaveCSS("fill", "rgb(26, 32, 42)");
  await expect(headline).toHaveCSS("fill", "rgb(231, 235, 241)");
  expect((await picture.boundingBox()).width).toBeGreaterThan(1000);
  expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);

  await openIn(phone, html.replaceAll(/<style[ >].*?<\/style>/gs, ""));
  await expect(paper, "without styles it keeps the exported theme").toHaveCSS("fill", "rgb(255, 255, 255)");
  await expect(headline).toHaveCSS("fill", "rgb(28, 36, 49)");
});

test("an input that is refused goes in it without the earlier input's answer", async ({ app, page }) => {
  await app.input.press("x");
  await expect(app.alert).toBeVisible();
  expect(await exportPage(page)).not.toContain("Minimum tank: 55");
  await expect(app.dialog("Export")).toContainText(/Saved trucks\.html.*offline too\.Close/);
});

test("what a browser's extension or translator does to the page is not passed on", async ({ app, page }) => {
  await page.addInitScript(() => {
    addEventListener("load", () => {
      document.head.append(document.createElement("style"));
      document.body.append(document.createElement("aside"));
      document.title = "Camiones y ciudades";
    });
  });
  await page.reload();
  await app.shows(55);
  expect((await exportPage(page)).replace(PREVIEW_AND_INPUT, "") === BUILT).toBe(true);
});

test("Share offers it on a page that others cannot reach, and it keeps the lesson's step", async ({
  app,
  page,
  browser,
}) => {
  await app.button("Learn").click();
  await app.lesson.tab("Dynamic programming").click();
  await app.lesson.button("Next").click();
  await expect(app.lesson.count).toHaveText(/^Step 2 of/);
  const headline = await app.lesson.headline.textContent();
  await app.lesson.button("Share").click();
  const other = await openIn(await browser.newPage(), await download(page, "Save as a web page"));
  await expect(other.lesson.headline).toHaveText(headline);
  await expect(app.lesson.dialog).toContainText("Saved trucks.html");
});

test("Share does not offer it for a small input at a public address", async ({ app, page }) => {
  await page.route("https://trucks.example/", (route) => route.fulfill({ contentType: "text/html", body: BUILT }));
  await page.goto("https://trucks.example/");
  await app.shows(55);
  await app.button("Share").click();
  await expect(app.banner).toContainText("The link is");
  await expect(app.button("Save as a web page")).toBeHidden();
});

test("a full-size input goes in it, and does not replace the receiver's saved input", async ({ app, page }) => {
  const { text, tank } = fullSize();
  await app.paste(text);
  await app.shows(tank);
  await app.button("Share").click();
  const html = await download(page, "Save as a web page");
  await app.paste(OWN);
  await app.shows(35);

  await openIn(page, html);
  await app.shows(tank);
  await page.reload();
  await app.shows(tank);
  await page.goto(PAGE);
  await app.shows(35);
  await openIn(page, html);
  await app.shows(tank);
  await app.button("Undo").click();
  await app.shows(35);
});

test("opened as a file in the page, it gives the input and the view that it holds", async ({ app, page }) => {
  await app.paste(OWN);
  await app.field("Try a tank").fill("30");
  const html = await exportPage(page);
  await page.keyboard.press("Escape");
  await app.button("Clear").click();
  await app.openFile(html);
  await app.shows(35);
  expect(await app.text()).toBe(OWN);
  await expect(app.field("Try a tank")).toHaveValue("30");
});

test("a damaged one says so", async ({ app, page }) => {
  await openIn(page, (await exportPage(page)).replace(/.{8}(?=<\/script><\/body>)/, ""));
  await expect(app.alert).toContainText("This file is damaged");
});

test("an action that fails says so, and the solver goes on", async ({ page }) => {
  // This test does not take the `app` fixture, which would fail it for the uncaught error.
  const app = appOn(page);
  await page.goto(PAGE);
  await app.shows(55);
  await app.settle();
  const [worker] = page.workers();
  await worker.evaluate(() => {
    globalThis.CompressionStream = undefined;
  });
  await app.button("Share").click();
  await expect(app.banner).toContainText("That did not work");
  await app.paste(OWN);
  await app.shows(35);
  expect(page.workers()).toEqual([worker]);
});

// These examples are what each released version put in the file. They never change: a new version adds one.
for (const { version, carrier, text, answer, truck, tank, chapter } of JSON.parse(
  readFileSync(new URL("../../data/stored-web-pages.json", import.meta.url)),
)) {
  test(`version ${version} opens with its input and view`, async ({ app, page }) => {
    await openIn(page, withInputElement(carrier));
    await expect(app.lesson.chapter).toContainText(chapter);
    await app.lesson.button("Close").click();
    await app.shows(answer);
    expect(await app.text()).toBe(text);
    await expect(app.openTruck).toContainText(`Truck ${truck} needs`);
    await expect(app.field("Try a tank")).toHaveValue(tank);
  });
}
