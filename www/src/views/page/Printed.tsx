import { useSignal } from "@preact/signals";
import { slide } from "../../state/sharing/exports";
import { useMount, useWindow } from "../common/hooks";

const PRINT = matchMedia("print");

/** The page is laid out in the screen's pixels, so paper gets the slide, which scales to any width. */
export function Printed() {
  const isPrinting = useSignal(false);
  useWindow(["beforeprint", "afterprint"], ({ type }) => (isPrinting.value = type === "beforeprint"));
  useMount(() => PRINT.addEventListener("change", ({ matches }) => (isPrinting.value = matches)));
  return <div id="printed">{isPrinting.value && slide.value}</div>;
}
