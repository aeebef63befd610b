// Two pages get the same random clicks, keys and pastes, and one of them is under a translator. After each action, the
// answer must be the solver's for the editor's text, and both pages must say the same. SEEDS=2,3 tries other seeds.
import { appOn, expect, PAGE, SAMPLE, test, trucks } from "./app.js";
import { readPage, startTranslator, unprotectedTexts } from "./translator.js";

const ACTIONS_PER_SEED = 100;

const PASTES = [
  SAMPLE,
  "4 2\n1 4 9 20\n1 4 7 1\n1 2 3 0\n",
  "3 2\n1 400000000 1000000000\n1 3 999999999 0\n1 3 1000000000 1\n",
  trucks(["gen", "--cities", "9", "--trucks", "12"]),
  "3 2\n1 5 9\n1 3 x 0\n",
  "3 1\n1 5 9\n1 3 2 0\n1 2 2 0\n",
  "50",
];
const KEYS = "ArrowDown ArrowUp ArrowRight ArrowLeft PageDown Escape Enter Backspace Control+z i t g b + 1 2".split(
  " ",
);

/** These start an animation, a download, a file chooser or a large input, whose timing two pages do not share. */
const LEFT_OUT =
  /^(drive|play|full screen|open|paste|generate and solve|small.*long-haul|web page|save.*|svg|png|csv|json|text)$/i;

/** A linear congruential generator. The function that it returns gives a whole number below `limit`. */
function seededRandom(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** Runs in the page before its script. It adds `settled()`, which resolves when the page has nothing more to do. */
function watchWorker() {
  let unanswered = 0;
  let calls = 0;
  globalThis.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener("message", () => unanswered--);
    }
    postMessage(...args) {
      unanswered++;
      calls++;
      super.postMessage(...args);
    }
  };
  // The page shows a progress bar when the worker is slow. On a busy machine only one of the two pages might do that.
  const realSetTimeout = setTimeout;
  globalThis.setTimeout = (run, ms = 0, ...args) => (ms < 150 ? realSetTimeout(run, ms, ...args) : 0);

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

for (const seed of process.env.SEEDS?.split(",").map(Number) ?? [1]) {
  test(`random actions keep the answer right, with and without a translator: seed ${seed}`, async ({ browser }) => {
    const errors = [];
    async function openPage() {
      const page = await browser.newPage();
      page.on("pageerror", (error) => errors.push(error));
      // The editor groups edits for Undo by their time.
      await page.clock.setFixedTime(0);
      await page.addInitScript(watchWorker);
      await page.goto(PAGE);
      await appOn(page).input.waitFor();
      return page;
    }
    const pages = await Promise.all([openPage(), openPage()]);
    const [plain, translated] = pages;
    const onBoth = (run) => Promise.all(pages.map(run));
    await onBoth((page) => page.evaluate(() => globalThis.settled()));
    await translated.evaluate(startTranslator);

    const random = seededRandom(seed);
    const done = [];
    while (done.length < ACTIONS_PER_SEED) {
      const [name] = await onBoth(randomAction(random));
      done.push(name);
      await onBoth((page) => page.evaluate(() => globalThis.settled()));
      const after = `after ${JSON.stringify(done)}`;
      expect(errors, after).toEqual([]);
      const { answer, input } = await plain.evaluate(answerAndInput);
      expect(answer, after).toBe(solverAnswer(input));
      expect(await plain.evaluate(unprotectedTexts), after).toEqual([]);
      const [plainText, translatedText] = await onBoth((page) => page.evaluate(readPage));
      expect(translatedText, after).toBe(plainText);
    }
    await onBoth((page) => page.close());
  });
}
