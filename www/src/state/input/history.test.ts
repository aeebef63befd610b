// @vitest-environment happy-dom
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openPage } from "../../../testing/page";
import { EXAMPLES, SAMPLE } from "./examples";

const inputFile = (name) => readFileSync(join(import.meta.dirname, "../../../../tests/data/inputs", name));
const needing = (litres) => ({ text: `2 1\n1 2\n1 2 ${litres} 0\n` });

test("each file of tests/data/inputs gives its expected result", async () => {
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

test("Undo brings an input back with its view, and a new input has none of it", async () => {
  const page = await openPage();
  page.changeList({ order: "largestNeed" });
  page.chooseTruck(3);
  page.setSpacing("even");
  page.tryTank("50");
  const view = page.current.value.view.value;
  await page.openInput(needing(2));
  expect(page.current.value.view.value).toEqual(page.viewFrom({}));
  page.openPreviousInput();
  await page.shows(55);
  expect(page.current.value.view.value).toEqual(view);
  expect(page.trial.value.stranded).toBe(2);
});

test("a file that is replaced while it is being read can be brought back", async () => {
  const page = await openPage();
  await Promise.all([page.openInput({ file: new File([needing(1).text], "in.txt") }), page.openInput(needing(2))]);
  page.openPreviousInput();
  await page.shows(1);
});

test("the picture that is kept is that of the last whole input, and not of a half-typed truck", async () => {
  const page = await openPage();
  for (const typed of ["1", "12", "2", "2 6", "2", "2 6 9 1"]) {
    page.applyEdit(SAMPLE + typed);
    await page.waitForPendingInput();
    if (!typed.includes(" ")) await expect.poll(() => page.trial.value.stranded).toBe(6);
  }
  expect(page.isPictureStale.value).toBe(true);
  expect(page.rows.value.lanes.map(({ stall }) => stall)).toEqual(Array(6).fill(undefined));
});
