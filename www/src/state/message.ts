// The line that says what came of an action.
import { signal } from "@preact/signals";

/** What it may offer to save. */
export type Offer = "page" | "input";

export const message = signal<{ words: string; offers: Offer[] }>();

export function showMessage(words: string, offers: Offer[] = []) {
  message.value = { words, offers };
}

export function dismissMessage() {
  message.value = undefined;
}

// Any action that fails ends up here, so none fails in silence.
addEventListener("unhandledrejection", ({ reason }) => showMessage(`That did not work: ${reason?.message ?? reason}`));
