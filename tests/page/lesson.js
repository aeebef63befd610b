// Helpers that go through the lesson. They press Next from inside the page, which is much quicker than real clicks.
import { readFileSync } from "node:fs";
import { expect, trucks } from "./app.js";
import { findTextFaults } from "./text-faults.js";

const program = (name) => readFileSync(new URL(`../../www/src/lesson/programs/${name}.cpp`, import.meta.url), "utf8");

/** Each chapter's program, keyed by a part of the chapter's title. */
export const CHAPTERS = {
  "binary search": program("binary-search"),
  "too slow": program("binary-search"),
  "Dynamic programming": program("dynamic-programming"),
  "Random order": program("random-order"),
};

export const LOPSIDED = "7 3\n1 2 4 7 999999990 999999999 1000000000\n1 7 1000000000 2\n1 4 3 1\n5 7 2 0\n";
export const TWO_CITIES = "2 1\n1 2\n1 2 1 0\n";

export const generated = (shape, ...flags) => trucks(["gen", "--shape", shape, ...flags]);

/** Opens the lesson, on this input if there is one. */
export async function openLesson(app, text) {
  if (text) {
    await app.paste(text);
    await app.shows(trucks([], text).trim());
  }
  await app.banner.getByRole("button", { name: "Learn" }).click();
  await expect(app.lesson.count).toBeVisible();
  return app.lesson;
}

/**
 * Runs in the page. It reads this step and each later one, up to one whose headline matches `until`. With `measure`, it
 * also waits for each step to be drawn, and records its layout.
 */
async function walkSteps(dialog, { until, measure }) {
  const all = (selector, within = dialog) => [...within.querySelectorAll(selector)];
  const one = (selector) => dialog.querySelector(selector);
  const nextFrame = () => new Promise(requestAnimationFrame);
  // A picture learns its width in one frame, and is drawn by the next.
  const drawn = () => nextFrame().then(nextFrame);
  const next = all("button").find((button) => /^Next$/i.test(button.textContent));
  const count = () => /Step (\d+) of (\d+)/i.exec(next.parentElement.textContent).slice(1).map(Number);
  const chapter = () => one("[role=tab][aria-selected=true]").textContent;

  /** Returns each piece of visible text, with its box on the screen and its font size. */
  function texts() {
    const [walker, range, found] = [document.createTreeWalker(dialog, NodeFilter.SHOW_TEXT), new Range(), []];
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const element = node.parentElement;
      if (!node.data.trim() || !element.checkVisibility()) continue;
      range.selectNode(node);
      const { left, right, top, bottom } = range.getBoundingClientRect();
      const size = Number.parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1);
      found.push({
        words: node.data,
        left,
        right,
        top,
        bottom,
        size,
        inPicture: !!element.closest("[role=figure]"),
        inSvg: !!element.closest("svg"),
      });
    }
    return found;
  }

  function read() {
    const [line, panel] = [one("[aria-current=step]"), one("[role=tabpanel]")];
    const lines = line ? [...line.parentElement.children] : [];
    return {
      chapter: chapter(),
      count: count(),
      headline: one("h2").textContent,
      sentences: panel.querySelector("p").textContent,
      lines: lines.map((each) => each.querySelector("code").textContent),
      current: lines.indexOf(line),
      values: line ? all("dt", line).map((name) => [name.textContent, name.nextElementSibling.textContent]) : [],
    };
  }

  /** Returns the formulas and the pieces of code in sentences whose text is on more than one line. */
  function brokenFormulas() {
    const isBroken = (element) => {
      const boxes = [...element.getClientRects()];
      return boxes.some(({ top }) => top >= (boxes[0].top + boxes[0].bottom) / 2);
    };
    const formulas = all("code:not(.digits)").filter((element) => !element.closest(".code"));
    return formulas.filter(isBroken).map(({ textContent }) => textContent);
  }

  /** Returns how many pixels the picture's content reaches out of its box. What an element clips does not count. */
  function pictureOverflow() {
    const picture = one("[role=figure]");
    const box = picture.getBoundingClientRect();
    function overflowOf(element) {
      const { left, right, top, bottom, width, height } = element.getBoundingClientRect();
      const own =
        width && height ? Math.max(box.left - left, right - box.right, box.top - top, bottom - box.bottom) : 0;
      const clips = getComputedStyle(element).overflow !== "visible";
      return Math.max(own, ...(clips ? [] : [...element.children].map(overflowOf)));
    }
    return Math.max(0, ...[...picture.children].map(overflowOf));
  }

  /** Returns whether an exercise has a choice that can be pressed without scrolling, and the numbers that it shows. */
  function exercise() {
    const group = one("[role=figure] [role=group]");
    if (!group) return;
    const canBePressed = (button) => {
      const { left, right, top, bottom } = button.getBoundingClientRect();
      return [top + 2, bottom - 2].every((y) => button.contains(document.elementFromPoint((left + right) / 2, y)));
    };
    const choices = all("button", group);
    const numbers = all("text, td, .box, .two-legs > *", group).flatMap(
      ({ textContent }) => textContent.match(/\d+/g) ?? [],
    );
    return {
      choices: choices.map((choice) => choice.ariaLabel ?? choice.firstChild.textContent),
      hasChoiceInView: choices.some(canBePressed),
      numbers,
    };
  }

  function layout() {
    const boxes = [document.documentElement, dialog, one("[role=tabpanel]")];
    return {
      texts: texts(),
      textFaults: globalThis.findTextFaults(dialog),
      exercise: exercise(),
      next: next.getBoundingClientRect().toJSON(),
      feedbackBottom: one("output")?.getBoundingClientRect().bottom,
      panelBottom: boxes[2].getBoundingClientRect().bottom,
      splitSentences: all("h2 [translate=no], p [translate=no]").length,
      brokenFormulas: brokenFormulas(),
      pictureOverflow: pictureOverflow(),
      picture: one("[role=figure]").getBoundingClientRect().toJSON(),
      code: one("[aria-current=step]")?.parentElement.getBoundingClientRect().toJSON(),
      scrollsDown: Math.max(...boxes.slice(1).map((box) => box.scrollHeight - box.clientHeight)),
      scrollsSideways: Math.max(...boxes.map((box) => box.scrollWidth - box.clientWidth)),
    };
  }

  const position = () => `${chapter()} ${count()}`;
  const steps = [];
  await drawn();
  for (;;) {
    steps.push({ ...read(), ...(measure && layout()) });
    if (next.ariaDisabled === "true" || until?.test(steps.at(-1).headline)) break;
    const before = position();
    next.click();
    while (position() === before) await new Promise((resolve) => setTimeout(resolve));
    if (measure) await drawn();
  }
  await drawn();
  // Playwright is slow to send many small objects, and quick to send one string.
  return JSON.stringify(steps);
}

/** Returns the words and the code of this step and of every later one, up to a headline that matches `until`. */
export const readSteps = (lesson, until) => lesson.dialog.evaluate(walkSteps, { until }).then(JSON.parse);

/** Like `readSteps`, but each step also has its layout. */
export async function measureSteps(lesson) {
  await lesson.dialog.page().evaluate(`void (globalThis.findTextFaults = ${findTextFaults})`);
  return JSON.parse(await lesson.dialog.evaluate(walkSteps, { measure: true }));
}

/** Presses Next until the headline matches, and fails if none does. */
export async function goToStep(lesson, headline) {
  expect((await readSteps(lesson, headline)).at(-1).headline).toMatch(headline);
}

export const isAt = (lesson, step) => expect(lesson.count).toHaveText(new RegExp(`^Step ${step} of`));
export const isAtChaptersEnd = (lesson) => expect(lesson.count).toHaveText(/^Step (\d+) of \1$/);
/** Matches a text that has these numbers in this order. */
export const numbers = (...all) => new RegExp(`\\b${all.join("\\b.*\\b")}\\b`);
