// The legend lists exactly the marks that can be seen.
import { expect, test } from "./app.js";

const keys = (app) => app.legend.getByRole("listitem");

/** Checks that the page's legend and the printed slide's have exactly these keys. */
async function expectKeys(app, page, meanings) {
  await expect(keys(app)).toHaveText(meanings);
  await page.emulateMedia({ media: "print" });
  const slide = page.getByRole("img", { name: /^Minimum tank: / });
  const anyKey =
    /^(start|finish|refuel|refuels close .*|could refuel .*|binding leg \(.*|equally long leg|stuck|decides .*)$/;
  await expect(slide.getByText(anyKey)).toHaveText(meanings);
  await page.emulateMedia({ media: "screen" });
}

test("a start or a stop under the cross of a stuck truck has no key", async ({ app, page }) => {
  await app.paste("3 1\n1 4 14\n1 3 1 1\n");
  await app.shows(10);
  await expectKeys(app, page, ["start", "finish", "refuel", "binding leg (the longest leg)", "decides the answer"]);
  await app.field("Try a tank").fill("5");
  await expectKeys(app, page, ["start", "finish", "stuck", "decides the answer"]);
  await app.field("Try a tank").fill("2");
  await expectKeys(app, page, ["finish", "stuck", "decides the answer"]);
});

test("a tie that is too short to see has no key", async ({ app, page }) => {
  await app.paste("4 2\n1 2 3 1000000\n1 4 1 0\n1 3 1 1\n");
  await app.shows(999_999);
  await expect(app.lanes).toHaveCount(2);
  await expect(app.legend).not.toContainText("equally long leg");
  await page.getByRole("combobox", { name: "Spacing of the cities" }).selectOption("Even spacing");
  await expect(app.legend).toContainText("equally long leg");
});

test("a lane whose route is under the list's edge adds no key", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await app.paste(`3 5\n1 4 14\n${"1 3 1 0\n".repeat(4)}1 3 1 1\n`);
  await app.shows(13);
  await expect(keys(app)).toHaveText(["start", "finish", "binding leg (the longest leg)", "decides the answer"]);
  await app.list.press("End");
  await expect(app.legend).toContainText("refuel");
});

test("a closed chart adds no key", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await expect(app.lane(6)).not.toBeInViewport();
  await expect(app.legend).toContainText("could refuel here instead");
  await app.button("Close this truck").click();
  await expect(app.legend).not.toContainText("could refuel here instead");
});
