// How the page explains its answer: the open truck, highlights, a tried tank and a pasted report.
import { centreOf, expect, fullSize, SAMPLE, test } from "../app.js";

test("the open truck shows its other stops, fuel, legs and need by refuels", async ({ app, page }) => {
  await expect(app.openTruck).toHaveText("Truck 6 needs 5 km × 11 L/km = 55 L");
  await expect(app.plan).toContainText("It could refuel in city 2 instead of 3, but that saves nothing.");
  await expect(app.list.locator(".option")).toHaveCount(0);
  await expect(page.locator("main")).not.toContainText(/stranded in|stuck/);
  await expect(app.needsByRefuels).toHaveText(["132", "77", "55", "44"]);
  await expect(app.fuel).toContainText("arrives empty");
  expect((await centreOf(app.fuel.locator(".option"))).x).toBeCloseTo((await centreOf(app.closeUpCity(2))).x, 0);
  await app.button("Legs").click();
  await expect(app.legs.nth(1).locator("th, td")).toHaveText(["city 3 to 4", "3", "33", "22", "refuels in city 4"]);

  await app.openLane(2);
  await expect(app.fuel).toContainText("7 L left");
  await page.keyboard.press("ArrowUp");
  await expect(app.plan).toContainText("Its binding leg is from city 1 to 3. With 49 litres it would need 1 refuel");
});

test("pointing at a city, leg or truck highlights it elsewhere", async ({ app, page }) => {
  await app.bindingLegLink.hover();
  const band = await app.picture.locator(".band").boundingBox();
  const [one, three] = [await centreOf(app.city(1)), await centreOf(app.city(3))];
  expect(band.x + band.width / 2).toBeCloseTo((one.x + three.x) / 2, 0);

  await app.city(3).hover();
  await expect(app.explanation.locator(".lit")).toHaveText("3");
  await page.mouse.move(one.x + 40, (await centreOf(app.lane(6))).y);
  await expect(app.explanation.locator(".lit")).toHaveText("5 km");
  await app.explanation.getByRole("button", { name: "Truck 6" }).hover();
  await expect(app.lane(6)).toHaveClass(/lit/);
});

test("a click on the smaller tank in the reason tries it", async ({ app, page }) => {
  await app.explanation.getByRole("button", { name: "54 litres" }).click();
  await expect(app.field("Try a tank")).toHaveValue("54");
  await expect(app.stranded).toHaveText("1 of 6");
  await expect(page.getByRole("slider", { name: "Tank size" })).toHaveValue("54");
  await page.keyboard.press("ArrowRight");
  await expect(app.stranded).toHaveText("0 of 6");
});

test("the curve of stranded trucks is the slider's track, and ends under its thumb at the answer", async ({
  app,
  page,
}) => {
  const line = page.getByRole("img", { name: "Needs of all trucks" }).locator(".stranded-line");
  // The needs are 40, 40, 48, 50, 52 and 55, so the curve starts at six trucks and falls five times.
  await expect(line).toHaveAttribute("d", /^M[^H]+(H[^H]+){6}$/);
  const { x, y, width } = await line.evaluate((path) => path.getBoundingClientRect().toJSON());
  await page.mouse.click(x + (width * 49) / 55, y + 2);
  await expect(app.field("Try a tank")).toHaveValue("49");
  await page.mouse.click(x + width, y + 2);
  await expect(app.field("Try a tank")).toHaveValue("55");
});

test("with a long tank, the table of legs says that it holds shares", async ({ app }) => {
  await app.paste("2 1\n1 1000000000\n1 2 999999999 0\n");
  await app.shows("999999998000000001");
  await app.button("Legs").click();
  await expect(app.card.getByRole("group", { name: "Its legs" })).toContainText(/share of tank used.*100 %/);
});

test("a tried tank counts, lists and shows the stranded", async ({ app, page }) => {
  await expect(app.stranded).toHaveText("0 of 6");
  await app.field("Try a tank").fill("49");
  await expect(app.stranded).toHaveText("3 of 6");
  await expect(app.lane(1)).toContainText("stranded in city 2");
  const offCity = async () => (await centreOf(app.lane(6).locator(".stranded"))).x - (await centreOf(app.city(4))).x;
  await expect.poll(offCity).toBeCloseTo(0, 0);
  await app.button("List the stranded trucks").click();
  await expect(app.lanes).toHaveCount(3);

  await page.getByRole("slider", { name: "Tank size" }).press("ArrowRight");
  await expect(app.field("Try a tank")).toHaveValue("50");
  await expect(app.lanes).toHaveCount(2);
  await app.button("Back to the minimum").click();
  await expect(app.lanes).toHaveCount(6);
  await app.list.focus();
  await app.paste("60\n");
  await expect(app.verdict).toContainText("5 litres too large");
  await app.field("Try a tank").fill("lots");
  await expect(app.verdict).toHaveText("A tank is a whole number of litres. Type a number such as 50.");
});

test("a wrong answer below the input is tried, and its likely mistake is named", async ({ app }) => {
  await app.paste("2 1\n1 1000000000\n1 2 999999999 0\n999999998000000000\n");
  await expect(app.field("Try a tank")).toHaveValue("999999998000000000");
  await expect(app.verdict).toContainText(
    /1 litre too small, so 1 truck is stranded.*may be that your program keeps litres in a double/,
  );
  await app.field("Try a tank").fill("808348673");
  await expect(app.verdict).toContainText("cut to 32 bits");
  await app.list.focus();
  await app.paste(`${SAMPLE}55\n`);
  await expect(app.field("Try a tank")).toHaveValue("55");
});

test("at full size, a failing truck becomes a test of three lines", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const { text, tank } = fullSize();
  await app.paste(text);
  await app.field("Try a tank").fill(String(2000 * 500_249_990));
  await expect(app.stranded).toHaveText("11 of 250000");
  await app.button("Copy this truck as a test").click();
  await expect(app.card.getByText("This test has only this truck")).toContainText(`Its answer is ${tank}`);
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toMatch(/^399 1\n2000 3000 [\d ]+ 400000\n1 399 999999999 200\n$/);
  await app.button("Open it here").click();
  await expect(app.lanes).toHaveCount(1);
  await app.shows(tank);
});

test("a truck with no refuels is told so, when it arrives and when it is stranded", async ({ app, page }) => {
  await app.paste("3 1\n1 4 9\n1 3 5 0\n");
  const why = /With\s?39\s?litres\s?it\s?would\s?need\s?1\s?refuel,\s?and\s?it\s?may\s?not\s?refuel\./;
  await expect(app.explanation).toContainText(why);
  await expect(app.lane(1)).toContainText(/no refuels allowed.*8 × 5 = 40/);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("img", { name: "Minimum tank: 40" })).toContainText(why);
  await page.emulateMedia({ media: "screen" });

  await app.field("Try a tank").fill("39");
  await expect(app.plan).toContainText("It needs 25 L for the 5 km to city 3, but has only 24 L. It may not refuel.");
  await app.button("Drive").click();
  await page.getByLabel("Legs driven").fill("1");
  await expect(app.card).toContainText("It gets to city 2 with 24 L left. It is stranded there. It needs 25 L");
  await app.field("Try a tank").fill("3");
  await app.button("Legs").click();
  await expect(app.card).toContainText("It is stranded in the city where it starts.");
});

test("a pasted report of trucks stress shows its diagnosis, as text, until the input is another", async ({
  app,
  page,
}) => {
  const [verdict, fault] = ["Wrong answer, on an input shrunk from 7 cities.", "a.cpp:25: <b>vector</b> is too short."];
  const report = (consumption) =>
    `${verdict}\n\nInput\n2 1\n1 4\n1 2 ${consumption} 0\nOutput\n0\nAnswer\n21\n\n${fault}\nPaste this report on the page to see it drawn.\n`;
  const diagnosis = page.getByRole("region", { name: "The report of trucks stress" });
  await app.paste(report(7));
  await app.shows(21);
  await expect(diagnosis.getByRole("paragraph")).toHaveText([`trucks stress says: ${verdict}`, fault]);
  await app.paste(report(8));
  await app.shows(24);
  await expect(diagnosis).toBeHidden();
});
