// Which of the page's regions are shown. This belongs to the window, and so stays when another input is opened.
import { signal } from "@preact/signals";

/** Whether the user has hidden the input's column, to give the picture the whole width. */
export const isInputHidden = signal(false);

export function hideInput(isHidden: boolean) {
  isInputHidden.value = isHidden;
}
