// What is printed in place of the page. The page is drawn for the screen's width in pixels, so the printer gets the
// exported SVG picture, which scales to any paper. It is rendered only during printing. The open lesson prints itself.
import { useSignal } from "@preact/signals";
import { isLessonOpen } from "../../state/picture/lesson-position";
import { slide } from "../../state/sharing/exports";
import { useMount, useWindowEvents } from "../common/hooks";

const printMedia = matchMedia("print");

export function PrintView() {
  const isPrinting = useSignal(false);
  useWindowEvents(["beforeprint", "afterprint"], ({ type }) => {
    isPrinting.value = type === "beforeprint";
  });
  useMount(() => {
    const onChange = () => {
      isPrinting.value = printMedia.matches;
    };
    printMedia.addEventListener("change", onChange);
    return () => printMedia.removeEventListener("change", onChange);
  });
  return <div id="printed">{isPrinting.value && !isLessonOpen.value && slide.value}</div>;
}
