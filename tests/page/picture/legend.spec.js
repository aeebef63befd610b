// The legend lists exactly the marks that can be seen.
import { expect, test } from "../app.js";

const keys = (app) => app.legend.getByRole("listitem");

/** Checks that the page's legend and the printed slide's have exactly these keys. */
async function expectKeys(app, page, meanings) {
  await expect(keys(app)).toHaveText(meanings);
  await page.emulateMedia({ media: "print" });
  const slide = page.getByRole("img", { name: /^Minimum tank: / });
  const anyKey =
    /^(refuel|refuels close .*|could refuel here|binding leg \(.*|stranded|decides .*|the tank that you try)$/;
  await expect(slide.getByText(anyKey)).toHaveText(meanings);
  await page.emulateMedia({ media: "screen" });
}

test("a refuel in the city where a truck is stranded is drawn, and has its key", async ({ app, page }) => {
  await app.paste("3 1\n1 4 14\n1 3 1 1\n");
  await app.shows(10);
  await expectKeys(app, page, ["refuel", "binding leg (the longest)", "decides the answer"]);
  await app.field("Try a tank").fill("5");
  await expectKeys(app, page, ["refuel", "decides the answer", "stranded", "the tank that you try"]);
  await expect(app.lane(1)).toContainText("1 of 1 refuels");
  await app.field("Try a tank").fill("2");
  await expectKeys(app, page, ["decides the answer", "stranded", "the tank that you try"]);
});

test("the chart's other possible stop has a key", async ({ app, page }) => {
  await expectKeys(app, page, ["refuel", "could refuel here", "binding leg (the longest)", "decides the answer"]);
});

test("a lane whose route is under the list's edge adds no key", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await app.paste(`3 12\n1 4 14\n${"1 3 1 0\n".repeat(11)}1 3 1 1\n`);
  await app.shows(13);
  await expect(keys(app)).toHaveText(["binding leg (the longest)", "decides the answer"]);
  await app.list.press("End");
  await expect(app.legend).toContainText("refuel");
});

test("a closed chart adds no key", async ({ app }) => {
  // The lane is too short for a ring, but the chart has its own scale.
  await app.paste("5 1\n1 2 3 4 1000000\n1 4 1 2\n");
  await app.shows(1);
  await expect(keys(app).first()).toHaveText("refuel");
  await app.button("Close this truck").click();
  await expect(keys(app).first()).toHaveText("refuels close together");
});
