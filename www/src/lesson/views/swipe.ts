// Detects a sideways swipe with a finger or a pen, which changes the lesson's step on a touch screen.
import { useRef } from "preact/hooks";
import { useMount } from "../../views/common/hooks";
import { isWithin } from "../../views/common/keys";

/** A swipe must cover more than this many pixels. */
const MIN_DISTANCE = 48;
/** It must also go this many times as far sideways as up or down, so that scrolling is not taken for a swipe. */
const MIN_SIDEWAYS_RATIO = 1.5;

/** After a pinch, a swipe is for looking around. */
const isZoomed = () => (visualViewport?.scale ?? 1) > 1.01;

/**
 * Returns the event handlers for an element. The direction is 1 for a swipe to the left, and -1 for one to the right.
 */
export function useSwipe(onSwipe: (direction: number) => void) {
  const start = useRef<PointerEvent | undefined>(undefined);
  useMount(() => {
    const markZoom = () => document.body.classList.toggle("pinched", isZoomed());
    markZoom();
    visualViewport?.addEventListener("resize", markZoom);
    return () => visualViewport?.removeEventListener("resize", markZoom);
  });
  return {
    onPointerDown(event: PointerEvent) {
      // A finger that slips on a choice must not take the student away from the exercise.
      const isOnChoice = isWithin(event, ".exercise button");
      start.current =
        event.pointerType !== "mouse" && event.isPrimary && !isOnChoice && !isZoomed() ? event : undefined;
    },
    onPointerUp({ clientX, clientY, pointerId }: PointerEvent) {
      if (start.current?.pointerId !== pointerId) return;
      const leftwards = start.current.clientX - clientX;
      const upwards = start.current.clientY - clientY;
      const isSwipe = Math.abs(leftwards) > Math.max(MIN_DISTANCE, MIN_SIDEWAYS_RATIO * Math.abs(upwards));
      if (isSwipe) onSwipe(Math.sign(leftwards));
    },
  };
}
