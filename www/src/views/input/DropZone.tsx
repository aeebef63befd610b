import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { openInput } from "../../state/input/history";
import { openFiles } from "../../state/input/paste";
import { useWindowEvents } from "../common/hooks";
import { usePaste } from "./paste";

/** A drag that begins on this page carries this mark. Its end may go unreported, so no flag could be trusted. */
const OWN_DRAG = `application/x-trucks-${Math.random()}`;

const comesFromOutside = ({ dataTransfer }: DragEvent) => !dataTransfer?.types.includes(OWN_DRAG);

function dropped(event: DragEvent) {
  if (!event.dataTransfer || !comesFromOutside(event)) return;
  const files = [...event.dataTransfer.files];
  const text = event.dataTransfer.getData("text/plain");
  event.preventDefault();
  event.stopPropagation();
  if (files.length > 0) openFiles(files);
  else if (text) openInput({ text });
}

/** The page's main part, which takes a paste or a drop anywhere. It is outlined while files or text are dragged over the window. */
export function DropZone({ children }: { children: ComponentChildren }) {
  const isDropping = useSignal(false);
  usePaste();
  // Capturing, so that the editor never sees a text that would freeze it.
  useWindowEvents(["drop"], dropped, { capture: true });
  useWindowEvents(["dragstart"], ({ dataTransfer }) => dataTransfer?.setData(OWN_DRAG, "own"));
  useWindowEvents(["dragover"], (event) => {
    isDropping.value = comesFromOutside(event);
    if (isDropping.value) event.preventDefault();
  });
  // A cancelled drag may send nothing, but pointers and keys are heard again only once it is over.
  const endings = ["drop", "dragleave", "dragend", "pointermove", "keydown"] as const;
  useWindowEvents([...endings], () => (isDropping.value = false), { capture: true });
  return <main class={isDropping.value ? "dropping" : ""}>{children}</main>;
}
