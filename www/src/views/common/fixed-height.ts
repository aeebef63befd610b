// While the user drags a city or points at the what-if fields, numbers change, and the text above may wrap onto more or
// fewer lines. That would move the control away from under the pointer. This hook prevents it.
import { computed } from "@preact/signals";
import { useRef } from "preact/hooks";
import { isPointerOnWhatIf } from "../../state/picture/page-layout";
import { summaryBeforeDrag } from "../../state/picture/road";
import { refusal } from "../../state/solver/solution";
import { useSignalLayoutEffect } from "./hooks";

/** An error ends the hold, because it removes the controls and must be read in full. */
const isHeightHeld = computed(
  () => !refusal.value && (summaryBeforeDrag.value !== undefined || isPointerOnWhatIf.value),
);

/** Returns a ref. The element that gets it keeps its height for as long as the user is using those controls. */
export function useFixedHeight<E extends HTMLElement = HTMLDivElement>() {
  const ref = useRef<E>(null);
  useSignalLayoutEffect(() => {
    const element = ref.current;
    if (!isHeightHeld.value || !element) return;
    element.style.height = `${element.getBoundingClientRect().height}px`;
    element.style.overflow = "hidden";
    return () => element.removeAttribute("style");
  });
  return ref;
}
