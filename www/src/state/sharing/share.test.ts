// @vitest-environment happy-dom
import { expect, test, vi } from "vitest";
import { openPage } from "../../../testing/page";
import { fragmentOf } from "../../../testing/stored-examples";
import { MAX_INPUT_BYTES } from "../../storage/formats/limit";
import { EXAMPLES, SAMPLE } from "../input/examples";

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
    await page.handleAddressChange();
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

test("after Back to the minimum, a link does not try the wrong answer below the input again", async () => {
  let page = await openPage();
  await page.openInput({ text: `${SAMPLE}50\n` });
  expect(page.triedTank.value).toBe("50");
  page.backToMinimum();
  await page.share();
  page = await openPage();
  expect(page.draft.value.text).toBe(`${SAMPLE}50\n`);
  expect(page.triedTank.value).toBeUndefined();
});

test("a link leaves the address bar when the view or the lesson's step changes", async () => {
  const page = await openPage();
  for (const change of [() => page.chooseTruck(2), page.openLesson, () => page.changeLessonPosition({ seed: 2 })]) {
    await page.share();
    expect(location.hash).toMatch(/^#v/);
    change();
    expect(location.hash).toBe("");
  }
});

test("a pasted link opens its input and view, and a damaged one keeps its text", async () => {
  const page = await openPage();
  const link = `https://trucks.example/#${fragmentOf(`{"tank":"7"}\n${INPUT}`)}`;
  page.pasteOnPage(`${link}\n`);
  await page.shows(35);
  expect([page.draft.value.text, page.triedTank.value]).toEqual([INPUT, "7"]);
  await page.openInput({ text: link.slice(0, -3) });
  expect(page.refusal.value.message).toContain("This link is damaged");
  expect(page.draft.value.text).toBe(link.slice(0, -3));
});

test("a link or an example never destroys the user's input, even across a reload", async () => {
  let page = await openPage();
  page.pasteOnPage(INPUT);
  await page.shows(35);
  await page.openInput({ text: EXAMPLES["Each refuel helps less"].text, isExample: true });
  await page.shows(72);
  location.hash = fragmentOf(`{}\n${SAMPLE}`);
  await page.shows(55);
  page = await openPage();
  await page.shows(55);
  for (const tank of [72, 35]) {
    page.undo();
    await page.shows(tank);
  }
});

test("a link opens with words around it, unless the text has a test of its own", async () => {
  const page = await openPage();
  const link = `https://trucks.example/#${fragmentOf(`{}\n${INPUT}`)}`;
  for (const text of [`Look at this: ${link}`, `${link}.`, `See [my test](${link}), and\ntell me why.`]) {
    await page.openInput({ text });
    expect(page.draft.value.text).toBe(INPUT);
  }
  await page.openInput({ text: `# changed from ${link}\n${SAMPLE}` });
  expect(page.summary.value.tank).toBe(55n);
});

test("Share of a file writes to the clipboard during the click, as WebKit requires", async () => {
  const page = await openPage();
  await page.openInput({ file: new File([INPUT, " ".repeat(300_000)], "in.txt") });
  const write = vi.spyOn(navigator.clipboard, "write");
  const sharing = page.share();
  expect(write).toHaveBeenCalledOnce();
  await sharing;
});
