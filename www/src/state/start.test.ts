// @vitest-environment happy-dom
import { expect, test } from "vitest";
import { openPage } from "../../testing/page";
import { STORED_EXAMPLES } from "../../testing/stored-examples";
import { SAMPLE } from "./input/examples";

test("with nothing saved, the page opens on the sample", async () => {
  const page = await openPage();
  expect(page.draft.value.text).toBe(SAMPLE);
  expect(page.summary.value.tank).toBe(55n);
  expect(page.canUndo.value).toBe(false);
});

// The other examples need a real IndexedDB or the lesson's view, so
// tests/page/sharing/share-links.spec.js opens them in a browser.
const examples = STORED_EXAMPLES.filter(({ large, step }) => !large && !step);

test.each(examples)(
  "$file: $name opens with its input and view",
  async ({ link, saved, savedKey = "trucks-and-cities", text, answer, truck, tank, afterUndo }) => {
    // The first visit leaves the sample saved in this tab.
    let page = await openPage();
    if (link) {
      location.hash = link;
    } else {
      localStorage.setItem(savedKey, JSON.stringify(saved));
      if (saved.version > 1) sessionStorage.clear();
      page = await openPage();
    }
    await page.shows(answer);
    expect(page.draft.value.text).toBe(text);
    expect(page.detail.value.lane.truck).toBe(truck);
    expect(page.triedTank.value).toBe(tank);
    expect(page.canUndo.value).toBe(afterUndo !== undefined);
    if (afterUndo) {
      page.undo();
      await page.shows(afterUndo);
    }
  },
);
