// The keys that work anywhere on the page.
import { inField } from "../dom.js";
import { redo, undo } from "../input/documents.js";

/**
 * The letter of a shortcut. A layout without Latin letters has its shortcuts where QWERTY does.
 * @param {KeyboardEvent} event
 */
const letter = ({ key, code }) => (/^[ -~]$/.test(key) ? key : code.replace("Key", "")).toLowerCase();

/** @param {Event} event */
const editsInput = ({ target }) => target instanceof Element && target.closest("#editor, #what-if") !== null;

/** @param {KeyboardEvent} event */
function historyKey(event) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (inField(event) && !editsInput(event))) return;
  return { z: event.shiftKey ? redo : undo, y: redo }[letter(event)];
}

export function mountKeys() {
  addEventListener("keydown", (event) => {
    const action = historyKey(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
