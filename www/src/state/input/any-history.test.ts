// @vitest-environment happy-dom
// Compares the history and the saving with a plain model, after each of many random actions in two tabs.
import { expect, test } from "vitest";
import { openPage, openTab } from "../../../testing/page";
import { seededRandom } from "../../../testing/random";
import { SAMPLE } from "./examples";

const ACTIONS_PER_SEED = 120;

/** What one tab should do: a list of texts, a position in it, and the text of a gesture that is not finished. */
class Model {
  position = 0;
  preview = undefined;
  isTyping = false;

  constructor(text) {
    this.texts = [text];
  }

  get text() {
    return this.preview ?? this.texts[this.position];
  }

  add(text) {
    this.texts = [...this.texts.slice(0, this.position + 1), text];
    this.position++;
  }

  finishGesture() {
    if (this.text !== this.texts[this.position]) this.add(this.text);
    this.preview = undefined;
  }

  step(direction) {
    this.finishGesture();
    if (this.texts[this.position + direction] !== undefined) this.position += direction;
  }
}

/** Each action does the same to a tab's page and to its model. `number` is random. */
const ACTIONS = {
  paste({ page, model }, number) {
    const text = `2 1\n1 2\n1 2 ${number} 0\n`;
    page.pasteOnPage(text);
    model.finishGesture();
    model.add(text);
  },
  type({ page, model }, number) {
    model.finishGesture();
    const text = `${model.text}#${number}`;
    page.editText(text, 0, { continuesTyping: model.isTyping });
    if (model.isTyping) model.position--;
    model.add(text);
  },
  move({ page, model }, number) {
    const consumption = 1 + (number % 3);
    page.whatIf({ field: "consumption", of: 1, value: consumption });
    const text = model.text.replace(/^(.*\n.*\n\d+ \d+ )\d+/, `$1${consumption}`);
    if (text !== model.text) model.preview = text;
  },
  finish({ page, model }) {
    page.finishGesture();
    model.finishGesture();
  },
  cancel({ page, model }) {
    page.cancelGesture();
    model.preview = undefined;
  },
  undo({ page, model }) {
    page.undo();
    model.step(-1);
  },
  redo({ page, model }) {
    page.redo();
    model.step(1);
  },
  async reload(tab) {
    tab.page = await openPage();
    tab.model.preview = undefined;
  },
};
const NAMES = [...Object.keys(ACTIONS), "type", "move", "move", "undo", "undo", "redo"];

test.each([1, 2, 3])("two tabs do what the model does: seed %i", { timeout: 60_000 }, async (seed) => {
  const random = seededRandom(seed);
  const tabs = [await openPage(), await openTab()].map((page) => ({ page, model: new Model(SAMPLE) }));
  const done = [];
  let tab = tabs[0];
  while (done.length < ACTIONS_PER_SEED) {
    if (random(5) === 0) tab = tabs[random(2)];
    const name = NAMES[random(NAMES.length)];
    done.push(`${tabs.indexOf(tab)} ${name}`);
    tab.page.bringToFront();
    await ACTIONS[name](tab, 1 + random(1000));
    tab.model.isTyping = name === "type";
    await tab.page.waitForPendingInput();
    for (const { page, model } of tabs) {
      const canUndo = model.position > 0 || model.preview !== undefined;
      const expected = [model.text, canUndo, model.position < model.texts.length - 1];
      expect([page.draft.value.text, page.canUndo.value, page.canRedo.value], done.join(", ")).toEqual(expected);
    }
  }

  for (const { page, model } of tabs) {
    page.bringToFront();
    const reloaded = await openPage();
    for (const text of model.texts.slice(0, model.position + 1).reverse()) {
      expect(reloaded.draft.value.text).toBe(text);
      reloaded.undo();
    }
  }
});
