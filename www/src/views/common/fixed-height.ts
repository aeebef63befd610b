import { useRef } from "preact/hooks";
import { isPointerOnWhatIf } from "../../state/picture/page-layout";
import { roadDuringDrag } from "../../state/picture/road";
import { useSignalLayoutEffect } from "./hooks";

/**
 * A ref for what stands above the road or the what-if fields, and may wrap anew when a number changes. It keeps its
 * height while the pointer works there, so that nothing moves away under the pointer.
 */
export function useFixedHeight<E extends HTMLElement = HTMLDivElement>() {
  const ref = useRef<E>(null);
  useSignalLayoutEffect(() => {
    const region = ref.current;
    if (!(roadDuringDrag.value || isPointerOnWhatIf.value) || !region) return;
    Object.assign(region.style, { height: `${region.getBoundingClientRect().height}px`, overflow: "hidden" });
    return () => region.removeAttribute("style");
  });
  return ref;
}
