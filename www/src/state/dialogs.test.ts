// @vitest-environment happy-dom
import { expect, test } from "vitest";
import { openPage } from "../../testing/page";
import { SAMPLE } from "./input/examples";

const PASTED = "3 1\n1 4 9\n1 3 7 1\n";

test.each([
  ["closing the dialog", (page) => page.closeDialog(), SAMPLE, 55],
  ["a paste", (page) => page.pasteOnPage(PASTED), PASTED, 35],
])("a Generate that is cancelled by %s opens nothing", async (_, cancel, text, tank) => {
  const page = await openPage();
  await page.showGenerate();
  page.setFlag("trucks", "5");
  const generating = page.generateAndClose();
  cancel(page);
  await generating;
  await page.waitForPendingInput();
  expect(page.draft.value.text).toBe(text);
  await page.shows(tank);
});
