// How the page behaves while its worker is slow, busy or dead.
import { appOn, expect, fullSize, PAGE, SAMPLE, test, trucks } from "../app.js";

/** Makes the worker hang before its next answer, as if that were a huge input. */
async function hangOnNextInput(app, page) {
  await app.settle();
  await page.workers()[0].evaluate(() => {
    globalThis.postMessage = () => {
      for (;;);
    };
  });
}

test("a slow input shows progress, and can be cancelled and tried again", async ({ app, page }) => {
  await hangOnNextInput(app, page);
  await app.paste("2 1\n1 3\n1 2 4 0\n");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.shows("");
  await expect(app.field("Try a tank")).toBeVisible();
  await expect(app.field("Go to truck")).toBeVisible();
  await app.button("Cancel").click();
  await expect(app.alert).toContainText("Cancelled");
  await app.button("Solve what is in the editor").click();
  await app.shows(8);
});

/** Holds the worker's answers back until the function that this returns is called. */
async function holdAnswers(page) {
  const [worker] = page.workers();
  await worker.evaluate(() => {
    const [post, held] = [globalThis.postMessage, []];
    globalThis.postMessage = (message) => held.push(message);
    globalThis.release = () => {
      globalThis.postMessage = post;
      for (const message of held) postMessage(message);
    };
  });
  return () => worker.evaluate(() => globalThis.release());
}

for (const way of ["paste", "openFile"]) {
  test(`an answer that arrives while someone types leaves their typing alone: ${way}`, async ({ app, page }) => {
    await app.settle();
    // With the clock stopped, the page does not give up on this worker and start another.
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(600_000);
    let release = await holdAnswers(page);
    await app[way]("2 1\n1 30\n1 2 4 0\n");
    await app.field("Try a tank").selectText();
    await release();
    await app.shows(116);
    await page.keyboard.type("7");
    await expect(app.field("Try a tank")).toHaveValue("7");

    await app.list.focus();
    release = await holdAnswers(page);
    await app[way]("2 2\n1 40\n1 2 4 0\n1 2 1 0\n");
    await app.field("Go to truck").fill("2");
    await page.keyboard.press("Enter");
    await app.field("Try a tank").fill("10");
    await release();
    await app.shows(156);
    await page.keyboard.type("0");
    await expect(app.field("Try a tank")).toHaveValue("100");
    await expect(app.stranded).toHaveText("1 of 2");
    await expect(app.openTruck).toContainText("Truck 2 needs");
  });
}

/**
 * Holds back the work that the page does in the background, until the function that this returns is called. A message
 * that the user has caused carries an input or a view, and passes.
 */
async function holdNeeds(page) {
  const hold = await page.evaluateHandle(() => {
    const { postMessage } = Worker.prototype;
    const held = [];
    Worker.prototype.postMessage = function (message, ...rest) {
      const send = () => postMessage.call(this, message, ...rest);
      if (
        Object.values(message)
          .flat()
          .every((value) => typeof value !== "object")
      )
        held.push(send);
      else send();
    };
    function release() {
      Worker.prototype.postMessage = postMessage;
      for (const send of held) send();
    }
    return { held, release };
  });
  return async () => {
    await expect.poll(() => hold.evaluate(({ held }) => held.length), "a call is held back").toBeGreaterThan(0);
    await hold.evaluate(({ release }) => release());
  };
}

test("a list that waits for every need can be scrolled, and its top is sorted first", async ({ app, page }) => {
  const release = await holdNeeds(page);
  const text = trucks(["gen", "--shape", "tight"]);
  await app.paste(text);
  await app.shows(trucks([], text).trim());
  const decider = await app.pinned.getAttribute("data-pinned");

  await page.getByLabel("Show", { exact: true }).selectOption("deciding");
  await expect(app.listStatus).toContainText("as soon as every truck is solved");
  await app.list.evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(app.lane(250_000)).toBeInViewport();

  await page.getByLabel("Show", { exact: true }).selectOption("all");
  await page.getByLabel("Order").selectOption("largestNeed");
  await expect(app.listStatus).toContainText("The first 1000 rows are sorted");
  await expect(app.lanes.first()).toHaveAttribute("data-truck", decider);
  await app.list.evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(app.lane(249_999)).toBeInViewport();

  await release();
  const rows = trucks(["--format", "csv"], text).trim().split("\n").slice(1);
  const need = (row) => BigInt(row.split(",").at(-1));
  const [least] = rows.reduce((least, row) => (need(row) <= need(least) ? row : least)).split(",");
  await expect(app.lanes.last()).toHaveAttribute("data-truck", least);
  await expect(app.listStatus.filter({ hasText: /./ })).toHaveCount(0);
});

for (const scrollsAway of [false, true]) {
  test(`Go to truck waits for the truck's true row${scrollsAway ? ", unless the user scrolls" : ""}`, async ({
    app,
    page,
  }) => {
    const release = await holdNeeds(page);
    const text = trucks(["gen", "--shape", "tight"]);
    await app.paste(text);
    await app.shows(trucks([], text).trim());
    await page.getByLabel("Order").selectOption("largestNeed");
    await app.field("Go to truck").fill("200000");
    await page.keyboard.press("Enter");
    await expect(app.openTruck).toContainText("Truck 200000 needs");
    await expect(app.listStatus).toHaveText("The list will go to truck 200000 as soon as every truck is solved.");
    await expect(app.lanes.first()).toHaveAttribute("aria-posinset", "1");
    if (scrollsAway) {
      await app.list.evaluate((list) => list.scrollTo(0, list.scrollHeight));
      await expect(app.listStatus).toContainText("The first 1000 rows are sorted");
    }
    await release();
    await expect(app.listStatus).toBeEmpty();
    if (scrollsAway) await expect(app.lanes.last()).toHaveAttribute("aria-posinset", "250000");
    else await expect(app.lane(200_000)).toBeInViewport();
  });
}

test("a newer input ends the work on an older one", async ({ app, page }) => {
  await hangOnNextInput(app, page);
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
    await expect(app.notices).toContainText(["started again"]);
    await app.paste(SAMPLE.replace("11 2", "12 2"));
    await app.shows(60);
    await expect(app.notices).toHaveCount(0);
  });
}

test("a worker that fails at its start is replaced", async ({ page }) => {
  await page.addInitScript(() => {
    const RealWorker = Worker;
    globalThis.Worker = function FailingWorker() {
      globalThis.Worker = RealWorker;
      return new RealWorker(URL.createObjectURL(new Blob(["throw new Error('failed at its start')"])));
    };
  });
  await page.goto(PAGE);
  const app = appOn(page);
  await app.shows(55);
  await expect(app.notices).toContainText(["started again"]);
});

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
      await expect(page.locator("[data-all-solved]")).toBeVisible();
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
