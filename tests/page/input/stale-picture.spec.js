// The last good picture stays, marked as out of date, while a typed edit has an error.
import { expect, SAMPLE, test } from "../app.js";

async function typeAtEnd(app, text) {
  await app.input.press("ControlOrMeta+End");
  await app.input.pressSequentially(text);
}

test("a typed error keeps the picture, inert and with no answer, until it is mended", async ({ app, page }) => {
  await typeAtEnd(app, "1 7 20 x");
  await expect(app.alert).toBeVisible();
  await app.shows("");
  const stale = page.locator("[data-stale][inert]");
  await expect(stale).toContainText("Out of date");
  await expect(stale.locator("[data-truck]")).toHaveCount(6);
  await expect(stale.locator('[data-truck="6"]')).toBeVisible();
  await expect(app.card).toBeHidden();

  await app.input.fill(`${SAMPLE.replace("7 6", "7 7")}1 7 20 0`);
  await app.shows(300);
  await expect(page.locator("[data-stale]")).toHaveCount(0);
  await expect(app.lanes).toHaveCount(7);
});

test("a pasted input with an error keeps no picture, and typing in it brings none back", async ({ app, page }) => {
  await typeAtEnd(app, "1 7 20 x");
  await expect(page.locator("[data-stale]")).toBeVisible();
  await app.title.click();
  await app.paste("3 1\n1 2 x\n1 2 3 4\n");
  await expect(app.alert).toContainText("line 2");
  await expect(app.lanes).toHaveCount(0);

  await app.input.fill("3 1\n1 2 3\n1 2 y 4\n");
  await expect(app.alert).toContainText("line 3");
  await expect(page.locator("[data-stale]")).toHaveCount(0);
});
