// @vitest-environment happy-dom
import { expect, test } from "vitest";
import { openPage } from "../../../testing/page";
import { fragmentOf } from "../../../testing/stored-examples";
import { MAX_INPUT_BYTES } from "../../storage/formats/limit";
import { SAMPLE } from "../input/examples";

const INPUT = "3 1\n1 4 9\n1 3 7 1\n";

test("a damaged, newer or oversized link says so, shows no answer, and keeps the input", async () => {
  const page = await openPage();
  for (const [fragment, message] of [
    [fragmentOf(`{}\n${INPUT}`).slice(0, -3), "damaged"],
    [fragmentOf(`{}\n${INPUT}`, 4), "newer version"],
    ["nonsense", "damaged"],
    [fragmentOf(Buffer.alloc(MAX_INPUT_BYTES + 100_000, " ")), "our limit of 128 MiB"],
    [fragmentOf('{"truck":"x"}\n'), "damaged"],
    [fragmentOf(`{"walk":{"chapter":"table","step":-1,"seed":1}}\n${INPUT}`), "damaged"],
  ]) {
    history.replaceState(null, "", `#${fragment}`);
    await page.openShared();
    expect(page.refusal.value?.message).toContain(message);
    expect(page.summary.value).toBeUndefined();
    expect(page.draft.value.text).toBe(SAMPLE);

    // This clears the message, so that it cannot pass for that of the next link.
    page.solveAgain();
    await page.shows(55);
    expect(page.refusal.value).toBeUndefined();
    expect(location.hash).toBe("");
  }
});
