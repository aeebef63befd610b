// Two pages get the same random clicks, keys and pastes, and one of them is under a translator. After each action, the
// answer must be the solver's for the editor's text, and both pages must say the same. Every few actions, a share link
// must show the same view, and at the end Undo must reach the pasted inputs after a reload. SEEDS=2,3 tries other seeds.
// Files start in the order of their names. This test is long, so its name makes it start before the last short ones.
import { seededRandom } from "../../../www/testing/random.js";
import { appOn, expect, PAGE, SAMPLE, test, trucks } from "../app.js";
import { readPage, startTranslator, unprotectedTexts } from "../translator.js";

const ACTIONS_PER_SEED = 100;
const ACTIONS_PER_LINK = 10;

const PASTES = [
  SAMPLE,
  "4 2\n1 4 9 20\n1 4 7 1\n1 2 3 0\n",
  "3 2\n1 400000000 1000000000\n1 3 999999999 0\n1 3 1000000000 1\n",
  trucks(["gen", "--cities", "9", "--trucks", "12"]),
  trucks(["gen", "--shape", "small", "--cities", "30", "--trucks", "25"]),
  "3 2\n1 5 9\n1 3 x 0\n",
  "3 1\n1 5 9\n1 3 2 0\n1 2 2 0\n",
  "50",
];
const KEYS = "ArrowDown ArrowUp ArrowRight ArrowLeft PageDown Escape Enter Backspace Control+z i t g b + 1 2".split(
  " ",
);

/** These start an animation, a download, a file chooser or a large input, whose timing two pages do not share. */
const LEFT_OUT = /^(drive|play|full screen|open|paste|small.*long-haul|web page|save.*|svg|png|csv|json|text)$/i;

/** Runs in the page before its script. It adds `settled()`, which resolves when the page has nothing more to do. */
function watchWorker() {
  let unanswered = 0;
  let calls = 0;
  globalThis.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      // A worker's first message answers no call. It says that the worker has started.
      unanswered++;
      this.addEventListener("message", () => unanswered--);
    }
    postMessage(...args) {
      unanswered++;
      calls++;
      super.postMessage(...args);
    }
  };
  // Time stands still, because on a busy machine only one of the two pages might find that the worker is slow.
  const realSetTimeout = setTimeout;
  globalThis.setTimeout = (run, ms = 0, ...args) => (ms > 0 ? 0 : realSetTimeout(run, ms, ...args));

  const nextPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  globalThis.settled = async () => {
    for (let callsBefore; callsBefore !== calls || unanswered > 0; ) {
      callsBefore = calls;
      await nextPaint().then(nextPaint);
    }
  };
}

/** Runs in the page. Uses one of the controls that the user can reach, chosen by `number`, and returns its name. */
function useControl({ number, leftOut }) {
  const root = [...document.querySelectorAll("dialog[open]")].at(-1) ?? document;
  const nameOf = (control) => control.ariaLabel ?? control.textContent.trim();
  const controls = [...root.querySelectorAll("button, [role=button], select, input, [data-truck], [role=grid] td")]
    .filter((control) => control.checkVisibility() && !control.disabled && !leftOut.test(nameOf(control)))
    // The translator changes the order of the links in a sentence.
    .map((control) => ({ control, name: nameOf(control).toUpperCase().split("").sort().join("") }))
    .sort((one, other) => one.name.localeCompare(other.name));
  const { control } = controls[number % controls.length];
  control.focus();
  if (control.matches("select")) {
    const options = [...control.options].filter((option) => !option.hidden);
    options[number % options.length].selected = true;
    for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
  } else control.click();
  return nameOf(control);
}

/** Runs in the page. The answer is read by its label, because an open dialog hides it from a search by role. */
function answerAndInput() {
  const lines = [...document.querySelectorAll(".cm-line:not(:has(.cm-placeholder))")];
  const answer = document.querySelector("output#tank").textContent.replace(/\D/g, "");
  return { answer, input: lines.map((line) => line.textContent).join("\n") };
}

/** Returns what the command prints for an input, or "" if it refuses the input. */
function solverAnswer(input) {
  try {
    return trucks([], input).trim();
  } catch (error) {
    if (!error.status) throw error;
    return "";
  }
}

function randomAction(random) {
  const kind = random(10);
  if (kind < 5) {
    const number = random(10_000);
    return (page) => page.evaluate(useControl, { number, leftOut: LEFT_OUT });
  }
  if (kind < 9) {
    const key = KEYS[random(KEYS.length)];
    return (page) => page.keyboard.press(key).then(() => key);
  }
  const text = PASTES[random(PASTES.length)];
  return (page) =>
    appOn(page)
      .paste(text)
      .then(() => text);
}

/** Runs in the page. Returns what the answer, the picture, the open truck and the lesson show. */
function shownView() {
  const parts = [
    ...document.querySelectorAll(
      "main > section:not([hidden], [data-stale]) :is(output, h2, select, #fuel, [data-truck])",
    ),
  ];
  const inView = (element) => !element.closest("section:has([role=textbox])");
  const describe = (element) => [
    element.value ?? element.textContent,
    element.ariaSelected,
    element.querySelector(".route")?.getAttribute("d"),
  ];
  const tank = [...document.querySelectorAll("label")].find((label) => /try a tank/i.test(label.textContent))?.control
    .value;
  return {
    parts: parts.filter(inView).map(describe),
    tank,
    step: document.querySelector("dialog[open] [role=tabpanel] h2")?.textContent,
  };
}

const settle = (page) => page.evaluate(() => globalThis.settled());

/** Runs in the page. It presses a button, unless a dialog covers it, and returns whether it could. */
function press(name) {
  const root = document.querySelector("dialog[open]") ?? document;
  const button = [...root.querySelectorAll("button")].find((each) =>
    new RegExp(`^${name}$`, "i").test(each.ariaLabel ?? each.textContent),
  );
  button?.click();
  return button !== undefined;
}

/** Shares both pages, which keeps them alike, and checks that someone else sees what the first one shows. */
async function expectLinkToShowSameView(pages, openPage, message) {
  for (const page of pages) {
    if (!(await page.evaluate(press, "Share"))) return;
    await expect.poll(() => page.evaluate(press, "Dismiss"), message).toBe(true);
    await settle(page);
  }
  const [sender] = pages;
  const receiver = await openPage(sender.url());
  await expect.poll(() => receiver.evaluate(shownView), message).toEqual(await sender.evaluate(shownView));
  await receiver.close();
}

/** Reloads the page, and returns the text of every input that Undo reaches. */
async function inputsAfterReload(page) {
  await page.reload();
  await page.locator(".cm-line").first().waitFor();
  await settle(page);
  await page.keyboard.press("Escape");
  const undo = appOn(page).button("Undo");
  const texts = [];
  while (true) {
    await settle(page);
    texts.push((await page.evaluate(answerAndInput)).input);
    if (await undo.isDisabled()) return texts;
    await undo.click();
  }
}

for (const seed of process.env.SEEDS?.split(",").map(Number) ?? [1]) {
  test(`random actions keep the answer right, with and without a translator: seed ${seed}`, async ({ browser }) => {
    const errors = [];
    async function openPage(address = PAGE) {
      const page = await browser.newPage();
      page.on("pageerror", (error) => errors.push(error));
      await page.addInitScript(watchWorker);
      await page.goto(address);
      await page.locator(".cm-line").first().waitFor();
      return page;
    }
    const pages = await Promise.all([openPage(), openPage()]);
    const [plain, translated] = pages;
    const onBoth = (run) => Promise.all(pages.map(run));
    await onBoth(settle);
    await translated.evaluate(startTranslator);

    const random = seededRandom(seed);
    const done = [];
    const given = new Set();
    while (done.length < ACTIONS_PER_SEED) {
      const [name] = await onBoth(randomAction(random));
      done.push(name);
      await onBoth(settle);
      const after = `after ${JSON.stringify(done)}`;
      expect(errors, after).toEqual([]);
      const { answer, input } = await plain.evaluate(answerAndInput);
      expect(answer, after).toBe(solverAnswer(input));
      expect(await plain.evaluate(unprotectedTexts), after).toEqual([]);
      const [plainText, translatedText] = await onBoth((page) => page.evaluate(readPage));
      expect(translatedText, after).toBe(plainText);
      expect(await translated.evaluate(() => globalThis.untranslatedTexts()), after).toEqual([]);

      if (done.length % ACTIONS_PER_LINK === 0) await expectLinkToShowSameView(pages, openPage, after);
      if (name === input) given.add(input);
      // A change after Undo drops what Redo could reach.
      if (/^(Undo|Control\+z)$/i.test(name)) given.clear();
    }
    expect(await inputsAfterReload(plain)).toEqual(expect.arrayContaining([...given]));
    await onBoth((page) => page.close());
  });
}
