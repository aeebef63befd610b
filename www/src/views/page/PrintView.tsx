import { useSignal } from "@preact/signals";
import { slide } from "../../state/sharing/exports";
import { useMount, useWindowEvents } from "../common/hooks";

const PRINT = matchMedia("print");

/** The page is laid out in the screen's pixels, so paper gets the slide, which scales to any width. */
export function PrintView() {
  const isPrinting = useSignal(false);
  useWindowEvents(["beforeprint", "afterprint"], ({ type }) => (isPrinting.value = type === "beforeprint"));
  useMount(() => PRINT.addEventListener("change", ({ matches }) => (isPrinting.value = matches)));
  return <div id="printed">{isPrinting.value && slide.value}</div>;
}
