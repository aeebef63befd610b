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
