// How the page's regions share the window. The layout is chosen once, when an input is opened, so that it never changes
// while someone is typing.
import { signal } from "@preact/signals";
import type { Summary } from "../../../pkg/trucks.js";
import { FEW_TRUCKS } from "../../draw/layout";
import { nextPaint } from "../../util/paint";

/** With more cities than this, the picture needs the whole width of the window. */
const FEW_CITIES = 24;

/** Whether the picture has the whole width of the window, with a small editor in a corner. */
export const isWide = signal(false);
/** Whether the lanes are thin, so that many of them fit. */
export const isDense = signal(false);
/** Whether the user is pointing at the what-if fields. They must not move away under it. */
export const isPointerOnWhatIf = signal(false);
/**
 * Whether a large input's answer and lanes have not been painted yet. The editor and the chart wait for that, which shows
 * the answer to a full-size paste more than a tenth sooner in the benchmark.
 */
export const areLanesPending = signal(false);

/** The input for which no layout has been chosen yet. */
let pendingInput: { isPartial: boolean } | undefined = { isPartial: false };

export function prepareLayoutForInput(isPartial: boolean) {
  pendingInput = { isPartial };
  isPointerOnWhatIf.value = false;
  areLanesPending.value = isPartial;
  // A text that is too long to edit is known to be large before it is solved.
  if (isPartial) isWide.value = true;
}

/** Chooses the layout for a newly opened input. A refused input has no summary, and gets the large editor. */
export function chooseLayoutFor(summary?: Summary) {
  if (!pendingInput) return;
  isWide.value = summary !== undefined && (summary.trucks > FEW_TRUCKS || summary.positions.length > FEW_CITIES);
  isDense.value = isWide.value || pendingInput.isPartial;
  pendingInput = undefined;
  nextPaint().then(() => {
    if (!pendingInput) areLanesPending.value = false;
  });
}

export function toggleWide() {
  isWide.value = !isWide.value;
}

export function hoverWhatIf(isOn: boolean) {
  isPointerOnWhatIf.value = isOn;
}
