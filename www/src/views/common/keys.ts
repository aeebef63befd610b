// Keyboard handling. A view registers shortcuts that work anywhere on the page with `useShortcuts`, and the keys of one
// focused element with `keyHandler`. HelpDialog.tsx lists the keys for the user.
import { useWindowEvents } from "./hooks";

/** Whether an event's target matches a CSS selector, or is inside an element that does. */
export const isWithin = ({ target }: Event, selector: string) =>
  target instanceof Element && target.closest(selector) !== null;

export const isInTextField = (event: Event) =>
  isWithin(event, "input[type=text], input[type=number], textarea, [contenteditable]");

/**
 * Returns the typed character in lower case. If a letter key types something other than ASCII, as on a Russian
 * keyboard, it returns the letter that QWERTY has on that key, so that the shortcuts still work.
 */
function typedCharacter({ key, code }: KeyboardEvent) {
  // Normalising turns full-width characters into ASCII. The Arabic question mark has to be replaced by hand.
  const typed = key.normalize("NFKC").replace("؟", "?");
  const isAscii = /^[ -~]$/.test(typed);
  const isLetterKey = code.startsWith("Key");
  const character = isLetterKey && !isAscii ? code.slice("Key".length) : typed;
  return character.toLowerCase();
}

/** Returns a name such as "g" or "Ctrl Shift z", or nothing if the key is for a dialog, a field or the browser. */
function shortcutName(event: KeyboardEvent) {
  if (isWithin(event, "dialog[open]")) return;
  // Windows reports AltGr as Ctrl and Alt together, so that pair does not count as Ctrl.
  const hasCtrl = event.metaKey || (event.ctrlKey && !event.altKey);
  if (hasCtrl) {
    // A text field keeps its own undo, unless it edits the problem's input.
    if (isInTextField(event) && !isWithin(event, "[data-edits-input]")) return;
    return `Ctrl ${event.shiftKey ? "Shift " : ""}${typedCharacter(event)}`;
  }
  const opensBrowserMenu = event.altKey && !event.ctrlKey && /^[a-z\d]/i.test(event.key);
  const searchesInSelect = isWithin(event, "select") && event.key !== "?";
  if (isInTextField(event) || opensBrowserMenu || searchesInSelect) return;
  return typedCharacter(event);
}

/** The action for each key. A key without a function is left to the browser. */
type KeyActions = Record<string, (() => void) | false | undefined>;

function runAction(event: KeyboardEvent, action: KeyActions[string]) {
  if (!action) return;
  event.preventDefault();
  action();
}

/** Registers page-wide shortcuts while the component is mounted. Their names are like "g" or "Ctrl Shift z". */
export function useShortcuts(actions: KeyActions) {
  useWindowEvents(["keydown"], (event) => {
    const name = shortcutName(event);
    if (name) runAction(event, actions[name]);
  });
}

/** Makes an element's keydown handler from actions named by `event.key`. Keys with Alt are left to the browser. */
export function keyHandler(actions: KeyActions) {
  return (event: KeyboardEvent) => {
    if (!event.altKey) runAction(event, actions[event.key]);
  };
}

export function focusAndSelect(field: HTMLInputElement | null) {
  field?.focus();
  field?.select();
}
