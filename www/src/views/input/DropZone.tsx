// The page's <main> element. It opens files or text that are dropped or pasted anywhere in the window, and shows an
// outline while something is dragged over the window.
import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { openInput } from "../../state/input/history";
import { openFiles } from "../../state/input/paste";
import { useWindowEvents } from "../common/hooks";
import { usePaste } from "./paste";

/**
 * A drag that starts on this page, such as moving text within the editor, is tagged with this data type. A boolean
 * would not do, because the browser does not always report that a drag has ended.
 */
const INTERNAL_DRAG_TYPE = `application/x-trucks-${Math.random()}`;

const isExternalDrag = ({ dataTransfer }: DragEvent) => !dataTransfer?.types.includes(INTERNAL_DRAG_TYPE);

function handleDragStart({ dataTransfer }: DragEvent) {
  dataTransfer?.setData(INTERNAL_DRAG_TYPE, "own");
}

function handleDrop(event: DragEvent) {
  if (!event.dataTransfer || !isExternalDrag(event)) return;
  const files = [...event.dataTransfer.files];
  const text = event.dataTransfer.getData("text/plain");
  event.preventDefault();
  event.stopPropagation();
  if (files.length > 0) openFiles(files);
  else if (text) openInput({ text });
}

export function DropZone({ children }: { children: ComponentChildren }) {
  const isDragOver = useSignal(false);

  function handleDragOver(event: DragEvent) {
    isDragOver.value = isExternalDrag(event);
    if (isDragOver.value) event.preventDefault();
  }

  function hideOutline() {
    isDragOver.value = false;
  }

  usePaste();
  // The drop is handled in the capture phase, so that the editor never receives a text large enough to freeze it.
  useWindowEvents(["drop"], handleDrop, { capture: true });
  useWindowEvents(["dragstart"], handleDragStart);
  useWindowEvents(["dragover"], handleDragOver);
  // A cancelled drag may send no event. Pointer and key events are not sent during a drag, so they also end it.
  useWindowEvents(["drop", "dragleave", "dragend", "pointermove", "keydown"], hideOutline, { capture: true });
  return <main class={isDragOver.value ? "drag-over" : ""}>{children}</main>;
}
