// Saves the current input in the browser's storage whenever it changes.
import { signal } from "@preact/signals";
import { saveInput, saveLargeInput } from "../../storage/saved-inputs";
import { nextPaint } from "../../util/paint";
import { current, NO_INPUT } from "../current/open-input";
import { waitForPendingInput } from "../current/solution";

/** Whether the browser refused to store the input. */
export const isUnsaved = signal(false);

/** An effect. Writing the content of a large input is slow, so that waits until the answer is on the screen. */
export async function saveCurrentInput() {
  const input = current.value;
  const source = input.source.value;
  // A link's input is in the address bar, and an exported page's input is in the file. Saving one of those would make a
  // new tab open it in place of the user's own input.
  if (input === NO_INPUT || !input.draft.value || input.link.value || source.isEmbedded) return;
  isUnsaved.value = false;
  try {
    saveInput(source, input);
    await waitForPendingInput();
    await nextPaint();
    await saveLargeInput(source);
  } catch {
    isUnsaved.value = true;
  }
}
