// The page and the lesson work without the built-ins that Chrome 109, Firefox 115 or Safari 16.4 lacks. The type check
// refuses those in our own code. This test also covers the bundled libraries, and the fallbacks.
import { expect, PAGE, test } from "../app.js";
import { CHAPTERS, LOPSIDED, measureSteps, openLesson } from "../lesson.js";
import { beforeWorkerCode } from "../worker-code.js";

function deleteNewerBuiltIns() {
  const TypedArray = Object.getPrototypeOf(Uint8Array);
  const newerBuiltIns = [
    [Array, "fromAsync"],
    [Array.prototype, "toReversed toSorted toSpliced with"],
    [TypedArray.prototype, "toReversed toSorted with"],
    [Uint8Array, "fromBase64 fromHex"],
    [Uint8Array.prototype, "toBase64 toHex setFromBase64 setFromHex"],
    [ArrayBuffer.prototype, "resize transfer transferToFixedLength detached"],
    [Object, "groupBy"],
    [Map, "groupBy"],
    [Map.prototype, "getOrInsert getOrInsertComputed"],
    [Set.prototype, "union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom"],
    [Iterator.prototype, "map filter take drop flatMap reduce toArray forEach some every find"],
    [Promise, "withResolvers try"],
    [String.prototype, "isWellFormed toWellFormed"],
    [RegExp, "escape"],
    [Error, "isError"],
    [Math, "sumPrecise f16round"],
    [Intl, "Segmenter DurationFormat"],
    [URL, "canParse parse"],
    [AbortSignal, "any"],
    [Blob.prototype, "bytes"],
    [Response.prototype, "bytes"],
    [ReadableStream.prototype, "values"],
    [globalThis.Element?.prototype ?? {}, "moveBefore"],
    [globalThis.Selection?.prototype ?? {}, "getComposedRanges"],
    [globalThis.Clipboard?.prototype ?? {}, "read readText"],
    [globalThis, "Iterator Float16Array Temporal EditContext Highlight requestIdleCallback scheduler"],
  ];
  for (const [owner, names] of newerBuiltIns) for (const name of names.split(" ")) delete owner[name];
  delete ReadableStream.prototype[Symbol.asyncIterator];
}

test("the page and the lesson need no newer built-in", async ({ app, page }) => {
  await page.addInitScript(deleteNewerBuiltIns);
  await beforeWorkerCode(page, `(${deleteNewerBuiltIns})()`);
  await page.goto(PAGE);
  await app.shows(55);
  for (const scope of [page, page.workers().at(-1)]) expect(await scope.evaluate(() => "toSorted" in [])).toBe(false);

  await app.openLane(2);
  await app.fuel.hover();
  await app.field("Try a tank").fill("54");
  await expect(app.stranded).toHaveText("1 of 6");
  await app.button("Share").click();
  await expect(page).toHaveURL(/#/);
  await page.reload();
  await expect(app.stranded).toHaveText("1 of 6");

  const steps = await measureSteps(await openLesson(app, LOPSIDED));
  expect(new Set(steps.map(({ chapter }) => chapter)).size).toBe(Object.keys(CHAPTERS).length);
  expect(steps.map(({ headline }) => headline).join()).toContain("more rounds work in the same way");
});
