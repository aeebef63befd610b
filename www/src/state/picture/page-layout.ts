// How the regions share the window. That is chosen once, when an input is opened, so never under someone who edits it.
import { signal } from "@preact/signals";
import type { Summary } from "../../../pkg/trucks.js";
import { FEW_TRUCKS } from "../../draw/layout";
import { nextPaint } from "../../util/paint";

/** Whether the input is tucked away, so that the picture has the window's width. */
export const isWide = signal(false);
/** Whether lanes are low, so that many show. */
export const isDense = signal(false);
/** Whether the pointer is on the what-if fields, which must then stay where they are. */
export const isPointerOnWhatIf = signal(false);
/** Whether a large input's answer and lanes are yet to be painted. The editor and the chart take the frame after. */
export const areLanesPending = signal(false);

/** The input that the page has yet to be arranged for. */
let expected: { partial: boolean } | undefined = { partial: false };

export function prepareLayoutForInput(partial: boolean) {
  expected = { partial };
  isPointerOnWhatIf.value = false;
  areLanesPending.value = partial;
  // A text that is too long to edit is known to be large at once, before anyone can start to type.
  if (partial) isWide.value = true;
}

export function chooseLayoutFor(summary?: Summary) {
  if (!expected) return;
  // An input that is refused needs the editor more than the picture.
  isWide.value = summary !== undefined && (summary.trucks > FEW_TRUCKS || summary.positions.length > 24);
  isDense.value = isWide.value || expected.partial;
  expected = undefined;
  nextPaint().then(() => (areLanesPending.value &&= expected !== undefined));
}

export function toggleWide() {
  isWide.value = !isWide.value;
}

export function hoverWhatIf(isOn: boolean) {
  isPointerOnWhatIf.value = isOn;
}
