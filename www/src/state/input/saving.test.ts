// @vitest-environment happy-dom
import { createStore, get, keys } from "idb-keyval";
import { expect, test } from "vitest";
import { openPage, openTab } from "../../../testing/page";
import { fragmentOf } from "../../../testing/stored-examples";
import { EXAMPLES } from "./examples";

/** An input whose answer is `litres`, small or padded past what localStorage gets. */
const small = (litres) => `2 1\n1 2\n1 2 ${litres} 0\n`;
const large = (litres) => small(litres) + "# padding\n".repeat(30_000);

const recordIds = () => keys(createStore("trucks-and-cities", "inputs"));

async function pasteAndSave(page, text, tank) {
  page.bringToFront();
  page.pasteOnPage(text);
  await page.shows(tank);
  const { entries, position } = JSON.parse(sessionStorage.getItem("trucks-and-cities"));
  await expect.poll(recordIds).toEqual(expect.arrayContaining([entries[position].source.large ?? []].flat()));
}

async function newTab(tank) {
  const page = await openTab();
  await page.shows(tank);
  return page;
}

/** Undoes once for each of these answers, and checks that nothing is left to undo after them. */
async function expectUndoToReach(page, tanks) {
  for (const tank of tanks) {
    page.undo();
    await page.shows(tank);
  }
  expect(page.canUndo.value).toBe(false);
}

function reload(page) {
  page.bringToFront();
  return openPage();
}

test("each tab comes back with its own small input, and a new one with the latest", async () => {
  const first = await openPage();
  await pasteAndSave(first, small(101), 101);
  const second = await newTab(101);
  for (const tank of [201, 202, 203, 204, 205]) await pasteAndSave(second, small(tank), tank);
  await (await reload(first)).shows(101);
  await newTab(205);
  await (await reload(second)).shows(205);
});

test("the storage stays bounded, however many tabs have been open", async () => {
  const page = await openPage();
  for (let tank = 56; tank < 66; tank++) {
    const tab = await newTab(tank - 1);
    await pasteAndSave(tab, large(tank), tank);
    await tab.close();
  }
  await pasteAndSave(page, large(7), 7);
  await expect.poll(recordIds).toHaveLength(8);
});

test.each(Object.entries({ small, large }))(
  "the %s inputs of two closed tabs are all kept, even if an idle tab picks an example",
  async (_, input) => {
    const idle = await openPage();
    const tabs = [await newTab(55), await newTab(55)];
    for (const tank of [101, 202, 103, 204]) await pasteAndSave(tabs[tank < 200 ? 0 : 1], input(tank), tank);
    for (const tab of tabs) await tab.close();
    await expectUndoToReach(await newTab(204), [103, 202, 101]);

    idle.bringToFront();
    await idle.openInput({ text: EXAMPLES["Three trucks tie"].text, isExample: true });
    await idle.shows(60);
    // The tab before this one went back through all four, so their order is now the other way round.
    await expectUndoToReach(await newTab(60), [101, 202, 103, 204]);
  },
);

test("nine open tabs each keep their large input, however many another tab opens", async () => {
  const tabs = [await openPage()];
  for (let tank = 101; tank < 110; tank++) {
    await pasteAndSave(tabs.at(-1), large(tank), tank);
    tabs.push(await newTab(tank));
  }
  for (const tank of [201, 202, 203, 204, 205]) await pasteAndSave(tabs[9], large(tank), tank);
  for (const [index, tab] of tabs.slice(0, 9).entries()) await (await reload(tab)).shows(101 + index);
});

test("the last input of a closed tab outlasts the earlier inputs of another", async () => {
  const closed = await openPage();
  await pasteAndSave(closed, large(7), 7);
  const busy = await newTab(7);
  await closed.close();
  for (let tank = 101; tank < 111; tank++) await pasteAndSave(busy, large(tank), tank);
  const { entries } = JSON.parse(localStorage.getItem("trucks-and-cities.shared"));
  expect(await get(entries[0].source.large, createStore("trucks-and-cities", "inputs"))).toMatchObject({
    source: { text: large(7) },
  });
});

test("Undo reaches the input of a link after another input and a reload", async () => {
  location.hash = fragmentOf(`{}\n${small(7)}`);
  const page = await openPage();
  await pasteAndSave(page, small(8), 8);
  await expectUndoToReach(await reload(page), [7]);
});

test("a tab's own list of version 2 opens whole, and so does the shared list", async () => {
  const list = (...tanks) =>
    JSON.stringify({ version: 2, inputs: tanks.map((tank) => ({ text: small(tank), owner: "1" })) });
  localStorage.setItem("trucks-and-cities", list(4, 3));
  sessionStorage.setItem("trucks-and-cities", list(2, 1));
  const page = await openPage();
  await page.shows(2);
  await expectUndoToReach(page, [1]);
  await expectUndoToReach(await newTab(1), [4, 3]);
});
