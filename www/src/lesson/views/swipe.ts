import { useRef } from "preact/hooks";

const SHORTEST = 48;

/** Handlers that tell of one finger drawn sideways: 1 for leftwards, as in turning a page, and -1 for back. */
export function useSwipe(swiped: (direction: number) => void) {
  const start = useRef<PointerEvent | undefined>(undefined);
  return {
    onPointerDown(event: PointerEvent) {
      start.current = event.pointerType !== "mouse" && event.isPrimary ? event : undefined;
    },
    onPointerUp({ clientX, clientY, pointerId }: PointerEvent) {
      if (start.current?.pointerId !== pointerId) return;
      const [left, up] = [start.current.clientX - clientX, start.current.clientY - clientY];
      if (Math.abs(left) > Math.max(SHORTEST, 1.5 * Math.abs(up))) swiped(Math.sign(left));
    },
  };
}
