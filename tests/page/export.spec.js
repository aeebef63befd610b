// The files that Export saves: reports, the input and pictures.
import { readFileSync } from "node:fs";
import { expect, fullSize, SAMPLE, test, trucks } from "./app.js";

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
    "Truck 6 decides it.",
    "binding (longest) leg",
    "Truck 1",
    "arrives empty",
  ]) {
    await expect(viewer.getByText(words)).toBeVisible();
  }
  await expect(viewer.locator(".binding").first()).toHaveCSS("fill", "rgb(189, 64, 9)");
  expect(png.readUInt32BE(16), "the PNG's width").toBe(2560);
  expect(png.length, "a blank one is far smaller").toBeGreaterThan(80_000);
});
