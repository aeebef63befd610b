// @vitest-environment happy-dom
import { expect, test } from "vitest";
import { openPage } from "../../../testing/page";
import { SAMPLE } from "../input/examples";

test.each([undefined, 0, 3])(
  "Learn returns to a link's step until another truck is opened (truck %s)",
  async (truck) => {
    const page = await openPage();
    const lesson = { chapter: "table", step: "table", truck: 2, seed: 1 };
    await page.openInput({ text: SAMPLE }, { truck, lesson });
    page.closeLesson();
    page.openLesson();
    expect(page.lessonPosition.value).toEqual(lesson);

    page.closeLesson();
    page.chooseTruck(1);
    await expect.poll(() => page.detail.value.lane.truck).toBe(1);
    page.openLesson();
    expect(page.lessonPosition.value).toMatchObject({ chapter: "search", truck: 1 });
  },
);
