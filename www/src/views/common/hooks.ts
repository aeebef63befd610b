// Where a view has to touch the browser itself: listening, measuring and scrolling.
import { effect } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isWide } from "../../state/picture/page-layout";

type Effect = Parameters<typeof useLayoutEffect>[0];

export const useMount = (run: Effect) => useLayoutEffect(run, []);

/** Runs now, and again whenever a signal that it read changes. */
export const useSignalLayoutEffect = (run: Effect) => useMount(() => effect(run));

/** Runs once what has changed so far is drawn, which Preact does in a microtask, and before that is painted. */
export const afterRender = (run: () => void) => queueMicrotask(run);

/** Runs after each drawing of this component, when the rest of the page has been drawn too. */
export const useAfterRender = (run: () => void) => useLayoutEffect(() => afterRender(run));

/** The document's events rise to the window too. */
type Events = WindowEventMap & DocumentEventMap;

export function useWindowEvents<Type extends keyof Events>(
  types: Type[],
  listener: (event: Events[Type]) => void,
  { capture = false } = {},
) {
  useMount(() => {
    const ending = new AbortController();
    for (const type of types) addEventListener(type, listener as EventListener, { capture, signal: ending.signal });
    return () => ending.abort();
  });
}

/** Reports an element's size, while it has one. */
export function useSize(ref: RefObject<Element | null>, resized: (width: number, height: number) => void) {
  const measure = () => void (ref.current?.clientWidth && resized(ref.current.clientWidth, ref.current.clientHeight));
  useMount(() => {
    // Drawing inside the observer would resize what it observes.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  });
  useAfterRender(measure);
  // The page is rearranged while a large input is read, and its picture should be drawn once, at its true size.
  useMount(() => isWide.subscribe(() => afterRender(() => afterRender(measure))));
}

/** The attributes of a `<dialog>` that is open, and modal, for as long as it is drawn. */
export function useModal(close: () => void) {
  const ref = useRef<HTMLDialogElement>(null);
  useMount(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // Closing, unlike removing, gives the focus back.
    return () => dialog?.close();
  });
  // That closing is reported a frame later, when the user may have opened the dialog again.
  const closeIfDrawn = () => ref.current && close();
  return { ref, onCancel: close, onClose: closeIfDrawn };
}

export const scrollIntoView = (element?: Element | null) => element?.scrollIntoView({ block: "nearest" });
