// @vitest-environment happy-dom
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { effect } from "@preact/signals";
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
  page.undo();
  await page.shows(1);
  page.undo();
  await page.shows(55);
  expect(page.canUndo.value).toBe(false);
  page.redo();
  await page.shows(1);
  expect(page.canRedo.value).toBe(true);
  await page.openInput(needing(3));
  expect(page.canRedo.value).toBe(false);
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
  page.undo();
  await page.shows(55);
  expect(page.current.value.view.value).toEqual(view);
  expect(page.trial.value.stranded).toBe(2);
});

test("a file that is replaced while it is being read can be brought back", async () => {
  const page = await openPage();
  await Promise.all([page.openInput({ file: new File([needing(1).text], "in.txt") }), page.openInput(needing(2))]);
  page.undo();
  await page.shows(1);
});

test("a number that is being typed below the trucks is no expected answer", async () => {
  const page = await openPage();
  const truck = "3 7 20 0";
  for (let length = 1; length <= truck.length; length++) {
    page.editText(SAMPLE + truck.slice(0, length), 0, { continuesTyping: length > 1 });
    await page.waitForPendingInput();
    expect(page.triedTank.value).toBeUndefined();
    expect(String(page.summary.value?.notices)).not.toContain("wrong");
    expect(page.rows.value.lanes.map(({ stall }) => stall)).toEqual(Array(6).fill(undefined));
  }
  expect(page.isPictureStale.value).toBe(true);
});

test("an expected answer is not judged after an edit, nor in its link or after a reload, but again after Undo", async () => {
  let page = await openPage();
  await page.openInput({ text: `${SAMPLE}55\n` });
  page.whatIf({ field: "position", of: 3, value: 8 });
  async function expectNoVerdict() {
    await page.shows(60);
    expect(page.summary.value.notices).toEqual([expect.stringContaining("is not checked")]);
    expect([page.triedTank.value, page.trial.value.stranded]).toEqual([undefined, 0]);
  }
  await expectNoVerdict();
  await page.share();
  const link = location.href;
  page = await openPage();
  await expectNoVerdict();
  page.undo();
  await page.shows(55);
  expect(page.summary.value.notices).toEqual([expect.stringContaining("55, agrees")]);
  page.pasteOnPage(link);
  await expectNoVerdict();
});

test("an answer file is never compared with the answer of the input before it", async () => {
  const page = await openPage();
  const pairs = new Set();
  const stop = effect(() => void pairs.add(`${page.summary.value?.tank} ${page.answerFiles.value?.[0].number}`));
  await page.openFiles([new File([needing(7).text], "1.in"), new File(["7"], "1.ans")]);
  stop();
  expect([...pairs].filter((pair) => !pair.endsWith("undefined"))).toEqual(["7 7"]);
});
