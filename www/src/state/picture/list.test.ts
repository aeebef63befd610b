// @vitest-environment happy-dom
import { expect, test } from "vitest";
import { openPage } from "../../../testing/page";

test("the list follows its order, its filter and the tried tank, and a new input resets it", async () => {
  const page = await openPage();
  const lists = (trucks) => expect.poll(() => page.rows.value.lanes.map(({ truck }) => truck)).toEqual(trucks);
  page.changeList({ order: "largestNeed" });
  await lists([6, 3, 1, 2, 4, 5]);
  page.changeList({ filter: "stranded" });
  page.tryTank("49");
  await lists([6, 3, 1]);
  page.tryTank("50");
  await lists([6, 3]);

  // Going to a truck that the filter hides lifts the filter.
  page.goToTruck(4);
  await lists([6, 3, 1, 2, 4, 5]);
  expect(page.detail.value.lane.truck).toBe(4);

  await page.openInput({ text: "3 3\n1 2 3\n1 3 2 0\n1 2 1 0\n2 3 4 0\n" });
  await lists([1, 2, 3]);
  expect(page.triedTank.value).toBeUndefined();
});

test("the error of Go to truck ends when the user moves on, or the trucks change", async () => {
  const page = await openPage();
  for (const moveOn of [
    () => page.chooseTruck(2),
    // The second time, this truck is already open.
    () => page.chooseTruck(2),
    () => page.moveInList({ steps: 1 }),
    () => page.changeList({ order: "largestNeed" }),
    () => page.editText("3 1\n1 4 9\n1 3 7 1\n", 0),
  ]) {
    await page.goToTypedTruck("99");
    expect(page.invalidField.value).toBe("trucks");
    await moveOn();
    await page.waitForPendingInput();
    expect(page.invalidField.value).toBeUndefined();
  }
});
