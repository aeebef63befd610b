// An error in one view is shown in that view's place and is reported. The other views stay, and the view recovers.
import { appOn, expect, PAGE, test } from "../app.js";
import { openLesson } from "../lesson.js";

/** Opens the page. After `breakOn(value)`, drawing an element that has an attribute with that value throws. */
async function openBreakablePage(page) {
  const errors = [];
  page.on("pageerror", ({ message }) => errors.push(message));
  await page.addInitScript(() => {
    const { setAttribute } = Element.prototype;
    Element.prototype.setAttribute = function (name, value) {
      if (value && value === sessionStorage.getItem("broken")) throw new Error("broken");
      setAttribute.call(this, name, value);
    };
  });
  await page.goto(PAGE);
  const app = appOn(page);
  await app.shows(55);
  const breakOn = (value) => page.evaluate((value) => sessionStorage.setItem("broken", value), value);
  return { app, errors, breakOn, notices: page.getByText("could not be shown") };
}

test("a card that fails leaves the others, and recovers with the next input", async ({ page }) => {
  const { app, errors, breakOn, notices } = await openBreakablePage(page);
  const cards = ["Answer", "Trucks on the road", "The open truck"];
  for (const broken of cards) {
    await breakOn(`${broken.replaceAll(" ", "-")}-name`);
    await page.reload();
    await expect(notices).toHaveCount(1);
    await expect(app.input).toBeVisible();
    await expect(app.alert).toHaveCount(0);
    for (const name of cards)
      await expect(page.getByRole("region", { name, exact: true })).toHaveCount(name === broken ? 0 : 1);
    expect(errors.splice(0)).toContain("broken");

    await breakOn("");
    await app.paste("2 1\n1 3\n1 2 4 0\n");
    await app.shows(8);
    await expect(notices).toHaveCount(0);
  }
});

test("a dialog that fails says so, and can be closed", async ({ page }) => {
  const { app, errors, breakOn, notices } = await openBreakablePage(page);
  await breakOn("gen-about");
  await page.getByRole("button", { name: "Generate" }).click();
  await expect(app.dialog("Something went wrong")).toContainText("This dialog could not be shown");
  expect(errors).toContain("broken");
  await app.button("Close").click();
  await breakOn("");
  await page.getByRole("button", { name: "Generate" }).click();
  await expect(app.dialog("Generate a test")).toBeVisible();
  await expect(notices).toHaveCount(0);
});

for (const [value, words] of [
  ["figure", "This step's picture could not be shown"],
  ["tabpanel", "This step could not be shown"],
]) {
  test(`the lesson's ${value} fails alone, and recovers at the next step`, async ({ page }) => {
    const { app, errors, breakOn, notices } = await openBreakablePage(page);
    await breakOn(value);
    const lesson = await openLesson(app);
    await expect(notices).toContainText(words);
    await expect(lesson.panel).toHaveCount(value === "figure" ? 1 : 0);
    expect(errors).toContain("broken");
    await breakOn("");
    await lesson.button("Next").click();
    await expect(lesson.picture.locator("svg").first()).toBeVisible();
    await expect(notices).toHaveCount(0);
  });
}
