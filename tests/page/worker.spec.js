import { expect, fullSize, SAMPLE, test } from "./app.js";

/** Keeps the worker busy, as a huge input would. */
const occupy = (page) =>
  page.workers()[0].evaluate(() => {
    setTimeout(() => {
      for (;;);
    });
  });

test("a slow input shows progress, and can be cancelled and tried again", async ({ app, page }) => {
  await occupy(page);
  await app.paste("2 1\n1 3\n1 2 4 0\n");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.shows("");
  await app.button("Cancel").click();
  await expect(app.alert).toContainText("Cancelled");
  await app.button("Solve what is in the editor").click();
  await app.shows(8);
});

test("a newer input ends the work on an older one", async ({ app, page }) => {
  await occupy(page);
  await app.paste("2 1\n1 3\n1 2 4 0\n");
  await app.paste("2 1\n1 3\n1 2 5 0\n");
  await app.shows(10);
});

for (const [how, kill] of [
  ["throws", () => void setTimeout(() => null.crash)],
  ["vanishes", () => void setTimeout(close)],
]) {
  test(`a worker that ${how} is reported and replaced`, async ({ app, page }) => {
    await page.workers()[0].evaluate(kill);
    await expect(page.locator("#notices")).toContainText("started again");
    await app.paste(SAMPLE.replace("11 2", "12 2"));
    await app.shows(60);
    await expect(page.locator("#notices")).toBeEmpty();
  });
}

test("replacing a large input many times does not grow memory", async ({ app, page }) => {
  const session = await page.context().newCDPSession(page);
  await page.evaluate((text) => Object.assign(globalThis, { text }) && 0, fullSize().text);
  async function afterPastes(from, to) {
    for (let round = from; round < to; round++) {
      await page.evaluate((round) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", globalThis.text.replace("999999999", 900_000_000 + round));
        dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
      }, round);
      await app.shows(2000 * (900_000_000 + round));
      await expect(page.locator(".histogram")).toBeVisible();
    }
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
    return (
      usedSize + backingStorageSize + (await page.workers()[0].evaluate(() => globalThis.wasmMemory.buffer.byteLength))
    );
  }
  const before = await afterPastes(0, 5);
  // Twenty kept copies would be 100 MB.
  expect((await afterPastes(5, 25)) - before).toBeLessThan(12e6);
});
