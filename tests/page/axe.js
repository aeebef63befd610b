// Runs axe's accessibility checks on a page.
import axe from "axe-core";

/** Returns each violation as its rule and its element. `context` and `options` are those of `axe.run`. */
export async function violations(page, context = "html", options = {}) {
  // The script is over a megabyte long, so a page gets it only once.
  if (await page.evaluate(() => globalThis.axe === undefined)) await page.evaluate(axe.source);
  const found = await page.evaluate(
    // Every rule still runs. `resultTypes` only spares axe from describing each element that passes.
    async ([context, options]) =>
      (await globalThis.axe.run(context, { resultTypes: ["violations"], ...options })).violations,
    [context, options],
  );
  return found.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}
