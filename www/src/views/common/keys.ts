// The keys that work anywhere on the page. Each view takes its own, and the help dialog lists them.
import { useWindowEvents } from "./hooks";

export const isWithin = ({ target }: Event, where: string) =>
  target instanceof Element && target.closest(where) !== null;

/** Whether an event belongs to a field where the user types. */
export const isInTextField = (event: Event) =>
  isWithin(event, "input[type=text], input[type=number], [contenteditable]");

/** The character typed, wherever a layout has it. One without Latin letters has its shortcuts where QWERTY does. */
function character({ key, code }: KeyboardEvent) {
  const typed = key.normalize("NFKC").replace("؟", "?");
  return (/^[ -~]$/.test(typed) || !code.startsWith("Key") ? typed : code.slice(3)).toLowerCase();
}

/** Such as "g" or "Ctrl Shift z", unless the key belongs to something else. */
function shortcutOf(event: KeyboardEvent) {
  if (isWithin(event, "dialog[open]")) return;
  // Windows reports AltGr as Ctrl and Alt together.
  if (event.metaKey || (event.ctrlKey && !event.altKey)) {
    if (isInTextField(event) && !isWithin(event, "[data-edits-input]")) return;
    return `Ctrl ${event.shiftKey ? "Shift " : ""}${character(event)}`;
  }
  const isMenuKey = event.altKey && !event.ctrlKey && /^[a-z\d]/i.test(event.key);
  if (!isInTextField(event) && !isMenuKey && (event.key === "?" || !isWithin(event, "select"))) return character(event);
}

type Actions = Record<string, (() => void) | false | undefined>;

function perform(event: KeyboardEvent, action: Actions[string]) {
  if (!action) return;
  event.preventDefault();
  action();
}

export const useShortcuts = (actions: Actions) =>
  useWindowEvents(["keydown"], (event) => perform(event, actions[shortcutOf(event) ?? ""]));

/** A handler for an element's own keys. With Alt they are the browser's. */
export const keyHandler = (actions: Actions) => (event: KeyboardEvent) =>
  perform(event, !event.altKey && actions[event.key]);

export function focusAndSelect(field: HTMLInputElement | null) {
  field?.focus();
  field?.select();
}
