import { expect, test } from "vitest";
import { TaskQueue } from "./task-queue";

test("tasks run in order, and a failure reaches its caller and stops no later task", async () => {
  const queue = new TaskQueue();
  const ended = [];
  const first = queue.add(async () => {
    await new Promise(setImmediate);
    ended.push("first");
  });
  const failing = queue.add(() => Promise.reject(new Error("broken")));
  const last = queue.add(() => ended.push("last"));
  expect(queue.isBusy).toBe(true);
  await Promise.all([first, expect(failing).rejects.toThrow("broken"), last]);
  expect(ended).toEqual(["first", "last"]);
  expect(queue.isBusy).toBe(false);
});
