// How the page shows what the reader says about an input: errors, notices, and several tests in one text.
import { closeSync, ftruncateSync, openSync, readFileSync } from "node:fs";
import { expect, fullSize, SAMPLE, test } from "../app.js";

const input = (name) => readFileSync(new URL(`../../data/inputs/${name}`, import.meta.url));

// The state's unit tests open every file of tests/data/inputs. This test shows each kind of result on the page.
test("a file is solved, with a notice if it needs one, or is refused at its line", async ({ app }) => {
  const rows = input("expected.tsv")
    .toString()
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split("\t"));
  const firstWith = (pattern) => rows.find(([file, result]) => pattern.test(result) && file !== "empty.txt");
  const utf16 = rows.find(([file]) => input(file)[0] === 0xff);
  for (const [file, result, line] of [utf16, firstWith(/notice$/), firstWith(/^refused$/)]) {
    await test.step(file, async () => {
      await app.paste("2 1\n1 2\n1 2 3 0");
      await app.shows(3);
      await app.openFile(input(file));
      await app.shows(result.replace(/\D/g, ""));
      await expect(app.notices).toHaveCount(Number(result.endsWith("notice")));
      if (result === "refused") await expect(app.alert).toContainText(`line ${line}`);
    });
  }
});

test("several tests are offered, and the chosen one comes with its log", async ({ app }) => {
  await app.paste(readFileSync(new URL("../../data/pasted/log-two-tests.txt", import.meta.url), "utf8"));
  await expect(app.alert).toContainText("lines 3 and 13");
  await app.button("Open line 13: 2 cities, 1 truck").click();
  await app.shows(5);
  await expect(app.notices).toContainText(["The program's output, 4, is wrong. The judge's answer, 5, agrees"]);
  await expect(app.field("Try a tank")).toHaveValue("4");
});

test("a what-if changes a test where it stands in other text", async ({ app, page }) => {
  const text = 'a = "2 1\\n1 6\\n1 2 7 0";\n// 2 1 1 6 1 2 7 0';
  await app.paste(text);
  await app.shows(35);
  await page.getByRole("spinbutton", { name: "L/km" }).fill("9");
  await app.shows(45);
  expect(await app.text()).toBe(text.replaceAll("7", "9"));
});

test("the editor marks what the error names, after any line end", async ({ app, page }) => {
  const typeOver = async (text) => {
    await app.input.press("ControlOrMeta+a");
    await page.keyboard.insertText(text);
  };
  for (const [enter, end, typo] of [
    [app.paste, "\u2028", "1x"],
    [app.openFile, "\u0085", "2x"],
    [typeOver, "\u2028", "3x"],
  ]) {
    await enter(SAMPLE.replace("13", typo).replace("\n", end));
    await expect(app.alert).toContainText(`line 5: "${typo}"`);
    await expect(app.input.locator(".blamed")).toHaveText(typo);
  }
});

test("marks the place, jumps to it on a click, and shows text as text", async ({ app, page }) => {
  await app.paste(SAMPLE.replace("4 5 13 3", "𝟒 5 <b>1</b> 3"));
  await expect(app.alert).toContainText('line 5: "<b>1</b>" is not a number');
  await expect(app.input.locator(".blamed")).toHaveText("<b>1</b>");
  await app.alert.click();
  await page.keyboard.type("13");
  await app.shows(55);
});

test("shows an excerpt when the input is too large to edit", async ({ app }) => {
  await app.paste(fullSize().text.replace("999999999", "99999x999"));
  await expect(app.alert).toContainText("line 123458");
  await expect(app.alert.locator("code")).toHaveText("2 400 99999x999 200");
  await expect(app.button("Show me where")).toHaveCount(0);
});

test("refuses a file past the limit without reading it", async ({ app, page }, info) => {
  const path = info.outputPath("huge.txt");
  const file = openSync(path, "w");
  ftruncateSync(file, 2 ** 33);
  closeSync(file);
  await page.locator("input[type=file]").setInputFiles(path);
  await expect(app.alert).toContainText("our limit of 128 MiB");
  await app.button("Undo").click();
  await app.shows(55);
});

test("a double's notation is recognised below the input, and when it is pasted alone", async ({ app }) => {
  await app.paste("2 1\n1 813291358\n1 2 999999999 0\n8.13291e+17\n");
  await expect(app.field("Try a tank")).toHaveValue("8.13291e+17");
  await expect(app.verdict).toContainText("may be that your program keeps litres in a double");
  await app.paste("8.13292e+17\n");
  await expect(app.verdict).toContainText("how a program prints a double");
});

test("two tests on one line get buttons that differ", async ({ app, page }) => {
  await app.paste(JSON.stringify(["2 1\n1 4\n1 2 3 0\n", "2 1\n1 5\n1 2 3 0\n"]));
  await expect(page.getByRole("button", { name: /^Open line 1, column 3:/ })).toBeVisible();
  await page.getByRole("button", { name: /^Open line 1, column 25:/ }).click();
  await app.shows(12);
});
