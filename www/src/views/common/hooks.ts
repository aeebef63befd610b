// Hooks and helpers for views that must use the DOM directly: to listen to the window, measure an element, open a
// dialog or scroll.

import { batch, effect } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { setRootFontSize, toUnits } from "../../state/picture/units";

type Effect = Parameters<typeof useLayoutEffect>[0];

/** Runs once, when the component is mounted. A function that `run` returns is called when it is unmounted. */
export const useMount = (run: Effect) => useLayoutEffect(run, []);

/** Runs when the component is mounted, before it is painted, and again whenever a signal that `run` read changes. */
export const useSignalLayoutEffect = (run: Effect) => useMount(() => effect(run));

/** Runs after Preact has rendered the changes so far, which it does in a microtask, and before they are painted. */
export const afterRender = (run: () => void) => queueMicrotask(run);

/** Runs after each render of this component, once the rest of the page has been rendered too. */
export const useAfterRender = (run: () => void) => useLayoutEffect(() => afterRender(run));

/** The document's events are included because they bubble up to the window. */
type WindowEvents = WindowEventMap & DocumentEventMap;

/** Listens on the window while the component is mounted. It keeps the listener from the first render. */
export function useWindowEvents<Type extends keyof WindowEvents>(
  types: Type[],
  listener: (event: WindowEvents[Type]) => void,
  { capture = false } = {},
) {
  useMount(() => {
    const controller = new AbortController();
    for (const type of types) addEventListener(type, listener as EventListener, { capture, signal: controller.signal });
    return () => controller.abort();
  });
}

/** Calls `onSize` with an element's size whenever that may have changed. A hidden element is not reported. */
export function useSize(ref: RefObject<Element | null>, onSize: (width: number, height: number) => void) {
  function measure() {
    const element = ref.current;
    if (element?.clientWidth) onSize(element.clientWidth, element.clientHeight);
  }
  useMount(() => {
    // Rendering inside the observer's callback could resize the element again, so measuring waits for the next frame.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  });
  useAfterRender(measure);
}

/**
 * Like `useSize`, but the size is in the drawings' units. It also keeps those units up to date: the space around a
 * drawing is in rems, so a new font size on the root always resizes the element.
 */
export function useDrawingSize(ref: RefObject<Element | null>, onSize: (width: number, height: number) => void) {
  useSize(ref, (width, height) =>
    batch(() => {
      setRootFontSize(Number.parseFloat(getComputedStyle(document.documentElement).fontSize));
      onSize(toUnits(width), toUnits(height));
    }),
  );
}

/**
 * Returns the attributes for a `<dialog>` that is open, and modal, for as long as it is mounted. Meanwhile a dialog with
 * the class "x" gives the root the class "has-x", because Firefox 115 lacks `:has()`.
 */
export function useModal(close: () => void) {
  const ref = useRef<HTMLDialogElement>(null);
  useMount(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // Closing a dialog returns the focus to where it was. Only removing the element would not.
    return () => dialog?.close();
  });
  useMount(() => {
    const rootClasses = [...(ref.current?.classList ?? [])].map((name) => `has-${name}`);
    document.documentElement.classList.add(...rootClasses);
    return () => document.documentElement.classList.remove(...rootClasses);
  });
  function handleClose() {
    // After an unmount, the close event comes a frame late. It must not close a dialog that was opened meanwhile.
    if (ref.current) close();
  }
  return { ref, onCancel: close, onClose: handleClose };
}

/** Scrolls as little as is needed to show an element. */
export const scrollIntoView = (element?: Element | null) => element?.scrollIntoView({ block: "nearest" });
