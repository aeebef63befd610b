// @vitest-environment happy-dom
import { expect, test } from "vitest";
import { openPage } from "../../../testing/page";

test("a recipe has its numbers as the command takes them, and a refusal names the limit", async () => {
  const page = await openPage();
  await page.showGenerate();
  page.setFlag("trucks", "1e3");
  expect(page.checkedRecipe.value.recipe.trucks).toBe("1000");
  for (const trucks of ["10000001", "99999999999", "0", "many"]) {
    page.setFlag("trucks", trucks);
    expect(page.checkedRecipe.value.refusal.message).toMatch(/^The number of trucks .* from 1 to our limit of \d+\.$/);
  }
});
