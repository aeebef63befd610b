// @vitest-environment happy-dom
import { expect, test, vi } from "vitest";
import { openPage } from "../../../testing/page";

const OTHER = "3 1\n1 4 9\n1 3 7 1\n";

async function failNextCall() {
  const client = await import("../solver/client");
  vi.spyOn(client, "callWorker").mockRejectedValueOnce(new Error("broken"));
}

test("a paste whose call fails is inserted, and the next paste works", async () => {
  const page = await openPage();
  await failNextCall();
  const insert = vi.fn();
  await expect(page.pasteInEditor("1 2 3", insert)).rejects.toThrow("broken");
  await page.pasteInEditor(OTHER, insert);
  await page.shows(35);
  expect(insert).toHaveBeenCalledOnce();
});

test("a what-if whose call fails does not stop the next one", async () => {
  const page = await openPage();
  await failNextCall();
  await expect(page.whatIf({ field: "position", of: 1, value: 3 })).rejects.toThrow("broken");
  await page.whatIf({ field: "position", of: 1, value: 4 }, 123);
  expect(page.requestedEdit.value.gesture).toBe(123);
  expect(page.isWhatIfPending()).toBe(false);
});

test("a waiting what-if does not edit the next input", async () => {
  const page = await openPage();
  const changes = [1, 2].map((time) => page.whatIf({ field: "refuels", of: 1, value: 5 }, time));
  await Promise.all([...changes, page.openInput({ text: OTHER })]);
  expect(page.requestedEdit.value).toBeUndefined();
});
