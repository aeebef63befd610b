// The files that Export saves: reports, the input and pictures.
import { readFileSync } from "node:fs";
import { appOn, expect, fullSize, openCoursePage, SAMPLE, test, trucks } from "../app.js";

async function downloadedBy(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFileSync(await download.path());
}

test("the reports are the command's bytes, and the input is the user's", async ({ app, page }) => {
  for (const { text, tank } of [{ text: SAMPLE, tank: 55 }, fullSize(3000, 7)]) {
    await app.paste(text);
    await app.shows(tank);
    await app.button("Export").click();
    for (const format of ["CSV", "JSON"]) {
      const bytes = await downloadedBy(page, app.button(format));
      expect(bytes.equals(Buffer.from(trucks(["--format", format.toLowerCase()], text))), format).toBe(true);
    }
    expect(String(await downloadedBy(page, app.button("Text")))).toBe(text);
    await page.keyboard.press("Escape");
  }
});

test("a very large report asks first, shows progress and can be cancelled", async ({ app, page }) => {
  const { text, tank } = fullSize();
  await app.paste(text);
  await app.shows(tank);
  await app.button("Export").click();
  await app.button("JSON").click();
  await expect(app.dialog("Export")).toContainText(/about 8\d\d\.\d MB/);
  await app.button("Save it anyway").click();
  await expect(page.getByRole("progressbar", { name: "Written" })).toHaveAttribute("value", /\d/);
  await app.button("Cancel").click();
  expect(String(await downloadedBy(page, app.button("CSV"))) === trucks(["--format", "csv"], text)).toBe(true);
});

test("the picture stands alone, with its answer and legend", async ({ app, page, context }) => {
  await app.button("Export").click();
  const [svg, png] = [await downloadedBy(page, app.button("SVG")), await downloadedBy(page, app.button("PNG"))];
  const viewer = await context.newPage();
  await viewer.goto(`data:image/svg+xml;base64,${svg.toString("base64")}`);
  for (const words of [
    "Minimum tank: 55 litres",
    "Truck 6 decides the answer:",
    "binding leg (the longest)",
    "Truck 1",
    "arrives empty",
  ]) {
    await expect(viewer.getByText(words)).toBeVisible();
  }
  await expect(viewer.locator(".binding").first()).toHaveCSS("fill", "rgb(189, 64, 9)");
  await expect(viewer.getByText("arrives empty")).toHaveCSS("paint-order", "stroke");
  expect(png.readUInt32BE(16), "the PNG's width").toBe(2560);
  expect(png.length, "a blank one is far smaller").toBeGreaterThan(80_000);
});

test("the picture of a filtered list says that it is filtered", async ({ app, page }) => {
  await app.field("Try a tank").fill("49");
  await app.button("List the stranded trucks").click();
  await expect(app.lanes).toHaveCount(3);
  await app.button("Export").click();
  expect(String(await downloadedBy(page, app.button("SVG")))).toContain("Shown: the stranded trucks");
});

test("the picture names the deciding truck apart from a filter that it does not pass", async ({ app, page }) => {
  await app.paste(`5 31\n1 2 3 4 9\n4 5 9 0\n${"1 3 1 0\n".repeat(30)}`);
  await app.shows(45);
  await page.getByLabel("Show", { exact: true }).selectOption("passing");
  await expect(app.listStatus).toHaveText("The list has 30 of 31 trucks.");
  await app.button("Export").click();
  const picture = String(await downloadedBy(page, app.button("SVG")));
  expect(picture).toContain("Shown: truck 1, then 12 of the 30 trucks that pass city 1");
});

const FILE_BY_BUTTON = {
  "Web page": "trucks.html",
  SVG: "trucks.svg",
  PNG: "trucks.png",
  CSV: "trucks.csv",
  JSON: "trucks.json",
  Text: "trucks-input.txt",
};

test("the dialog tells the result of every export, and of one that fails", async ({ app, page }) => {
  await app.button("Export").click();
  for (const [button, file] of Object.entries(FILE_BY_BUTTON)) {
    await app.button(button).click();
    await expect(app.dialog("Export")).toContainText(`Saved ${file}, `);
  }
  await page.evaluate(() => {
    URL.createObjectURL = () => {
      throw new Error(`failure ${++window.failures}`);
    };
    window.failures = 0;
  });
  for (const [index, button] of Object.keys(FILE_BY_BUTTON).entries()) {
    await app.button(button).click();
    await expect(app.dialog("Export")).toContainText(`nothing was saved: failure ${index + 1}`);
  }
  await app.button("Close").click();
  await expect(app.banner).not.toContainText(/saved/i);
  await app.button("Export").click();
  await expect(app.dialog("Export")).not.toContainText(/saved/i);
});

test("in a frame, every export says that its download may be blocked", async ({ page }) => {
  await openCoursePage(
    page,
    '<iframe src="trucks" sandbox="allow-scripts allow-same-origin" width="1200" height="800"></iframe>',
  );
  const app = appOn(page.frameLocator("iframe"));
  await app.shows(55);
  await app.button("Export").click();
  for (const [button, file] of Object.entries(FILE_BY_BUTTON)) {
    await app.button(button).click();
    await expect(app.dialog("Export")).toContainText(new RegExp(`Made ${file}, .* may block the download`));
  }
});
