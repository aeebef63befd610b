// Saves the Undo history in the browser's storage whenever it changes, and restores it after a reload.
import { action, signal } from "@preact/signals";
import type { StoredView } from "../../storage/formats/view-state";
import { type SavedHistory, saveHistory } from "../../storage/saved-history";
import { nextPaint } from "../../util/paint";
import { OpenInput, viewFrom } from "../current/open-input";
import { type Entry, NO_INPUT, undoHistory } from "../current/shown-input";
import { waitForPendingInput } from "../current/solution";
import { showEntry, withSource } from "./history";

/** Whether the browser refused to store the input. */
export const isUnsaved = signal(false);

const savedInputs: WeakSet<OpenInput> = new WeakSet();

/** An effect. Writing the content of a large input is slow, so that waits until the answer is on the screen. */
export async function saveUndoHistory() {
  const entries = undoHistory.value.entries.map(withSource);
  const shown = entries[undoHistory.value.position];
  const link = shown.input.link.value;
  // A link's input is in the address bar, and an exported page's input is in the file. Saving one of those would make a
  // new tab open it in place of the user's own input.
  const isKeptElsewhere = shown.source.isEmbedded || (link && !savedInputs.has(shown.input));
  if (shown.input === NO_INPUT || isKeptElsewhere || !(shown.edit ?? shown.input.draft.value)) return;
  const toSave = entries.filter(({ source }) => !source.isEmbedded);
  savedInputs.add(shown.input);
  isUnsaved.value = false;
  try {
    const saveLargeInputs = saveHistory(toSave, toSave.indexOf(shown), link);
    await waitForPendingInput();
    await nextPaint();
    await saveLargeInputs();
  } catch {
    isUnsaved.value = true;
  }
}

function restoreEntries(saved: SavedHistory["entries"]) {
  let input = NO_INPUT;
  return saved.map(({ source, input: id }, index): Entry => {
    const isEditOfPrevious = source.isEdited && "text" in source && id === saved[index - 1]?.input;
    if (isEditOfPrevious) return { input, edit: source };
    input = new OpenInput(source);
    savedInputs.add(input);
    return { input };
  });
}

/** Makes the saved history the page's own, and shows its entry with this view. */
export const restoreHistory = action(({ entries: saved, position }: SavedHistory, view: StoredView, link?: string) => {
  const entries = restoreEntries(saved);
  entries[position].input.view.value = viewFrom(view);
  entries[position].input.link.value = link;
  return showEntry(entries, position);
});

/** Puts the saved history before what the page has opened meanwhile, so that Undo reaches it. */
export function restoreAsEarlierEntries(saved: SavedHistory) {
  const earlier = restoreEntries(saved.entries.slice(0, saved.position + 1));
  const { entries, position } = undoHistory.value;
  undoHistory.value = { entries: [...earlier, ...entries], position: earlier.length + position };
}
