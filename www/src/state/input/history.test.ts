// @vitest-environment happy-dom
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openPage } from "../../../testing/page";
import { EXAMPLES } from "./examples";

const inputFile = (name) => readFileSync(join(import.meta.dirname, "../../../../tests/inputs", name));
const needing = (litres) => ({ text: `2 1\n1 2\n1 2 ${litres} 0\n` });

test("each file of tests/inputs gives its expected result", async () => {
  const page = await openPage();
  const rows = inputFile("expected.tsv").toString().trim().split("\n").slice(1);
  expect(rows).not.toEqual([]);
  for (const [name, result, line] of rows.map((row) => row.split("\t"))) {
    await page.openInput(needing(3));
    await page.shows(3);
    await page.openInput({ file: new File([inputFile(name)], name) });
    const { tank = "", notices = [] } = page.summary.value ?? {};
    expect(String(tank), name).toBe(result.replace(/\D/g, ""));
    expect(notices, name).toHaveLength(Number(result.endsWith("notice")));
    if (name === "empty.txt") expect(page.status.value).toBe("empty");
    else if (result === "refused") expect(page.refusal.value.message, name).toContain(`line ${line}`);
  }
});

test("each example is solved", async () => {
  const page = await openPage();
  const tanks = [];
  for (const { text } of Object.values(EXAMPLES)) {
    await page.openInput({ text, isExample: true });
    tanks.push(page.summary.value.tank);
  }
  expect(tanks).toEqual([55n, 72n, 100n, 60n, 60n, 1_999_999_996n, 999_999_998_000_000_001n]);
});

test("undo and redo go through the inputs, and a new input ends the redo", async () => {
  const page = await openPage();
  for (const litres of [1, 2]) await page.openInput(needing(litres));
  page.openPreviousInput();
  await page.shows(1);
  page.openPreviousInput();
  await page.shows(55);
  expect(page.hasPreviousInput.value).toBe(false);
  page.openNextInput();
  await page.shows(1);
  expect(page.hasNextInput.value).toBe(true);
  await page.openInput(needing(3));
  expect(page.hasNextInput.value).toBe(false);
});

test("of two inputs that are opened together, the later one is shown", async () => {
  const page = await openPage();
  await Promise.all([page.openInput({ file: new File([needing(1).text], "in.txt") }), page.openInput(needing(2))]);
  expect(page.summary.value.tank).toBe(2n);
  expect(page.draft.value.text).toBe(needing(2).text);
});
