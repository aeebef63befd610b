// Which of the page's regions are shown, and when.
import { signal } from "@preact/signals";

/** Whether the user has hidden the input's column, to give the picture the whole width. */
export const isInputHidden = signal(false);
/**
 * Whether a large input's answer and lanes have not been painted yet. The editor and the chart wait for that, which shows
 * the answer to a full-size paste more than a tenth sooner in the benchmark.
 */
export const areLanesPending = signal(false);

export function hideInput(isHidden: boolean) {
  isInputHidden.value = isHidden;
}
