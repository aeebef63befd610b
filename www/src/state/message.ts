// The one-line message that tells the user the result of an action, such as "The link is on your clipboard."
import { signal } from "@preact/signals";

/** A message can come with buttons that save the whole page, or the input, as a file. */
export type SaveButton = "page" | "input";

export const message = signal<{ words: string; offers: SaveButton[]; textToCopy?: string }>();

/** `textToCopy` is a text that the user must copy by hand. */
export function showMessage(words: string, offers: SaveButton[] = [], textToCopy?: string) {
  message.value = { words, offers, textToCopy };
}

export function dismissMessage() {
  message.value = undefined;
}

export function showFailure(error?: { message?: string }) {
  showMessage(`That did not work: ${error?.message ?? error}`);
}
