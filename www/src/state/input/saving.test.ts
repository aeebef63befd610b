// @vitest-environment happy-dom
import { createStore, keys } from "idb-keyval";
import { expect, test } from "vitest";
import { openPage, openTab } from "../../../testing/page";
import { EXAMPLES } from "./examples";

/** An input whose answer is `litres`, small or padded past what localStorage gets. */
const small = (litres) => `2 1\n1 2\n1 2 ${litres} 0\n`;
const large = (litres) => small(litres) + "# padding\n".repeat(30_000);

const recordIds = () => keys(createStore("trucks-and-cities", "inputs"));

async function pasteAndSave(page, text, tank) {
  page.bringToFront();
  page.pasteOnPage(text);
  await page.shows(tank);
  const { inputs } = JSON.parse(sessionStorage.getItem("trucks-and-cities"));
  await expect.poll(recordIds).toEqual(expect.arrayContaining(inputs.flatMap((entry) => entry.large ?? [])));
}

async function newTab(tank) {
  const page = await openTab();
  await page.shows(tank);
  return page;
}

/** Undoes once for each of these answers, and checks that nothing is left to undo after them. */
async function expectUndoToReach(page, tanks) {
  for (const tank of tanks) {
    page.openPreviousInput();
    await page.shows(tank);
  }
  expect(page.hasPreviousInput.value).toBe(false);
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
