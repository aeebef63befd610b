// Handles a paste anywhere on the page. Outside the editor and the other fields, a paste opens a new input. Inside
// them, the pasted text may be a whole input or only an edit, and the reader is asked which.
import type { EditorView } from "@codemirror/view";
import { MAX_EDITABLE_LENGTH } from "../../state/current/draft";
import { isPartial } from "../../state/current/shown-input";
import { status } from "../../state/current/solution";
import { openDialog } from "../../state/dialogs";
import { openInput } from "../../state/input/history";
import { isWholeInput, pasteOnPage } from "../../state/input/paste";
import { isLessonOpen } from "../../state/picture/lesson-position";
import { useWindowEvents } from "../common/hooks";
import { isInTextField } from "../common/keys";
import { editor } from "./Editor";

const MIDDLE_BUTTON = 1;

/** On Linux, a middle click pastes whatever is selected in any window. Such a paste must not replace the input. */
let isMiddleClick = false;

/** Whether some of the editor's text is outside the selection, and so would remain after a paste. */
function hasUnselectedText({ state }: EditorView) {
  const { from, to } = state.selection.main;
  return !isPartial.value && to - from < state.doc.length;
}

function handlePaste(event: ClipboardEvent) {
  const view = editor.value?.view;
  const isInEditor = event.target instanceof Node && view?.dom.contains(event.target);
  const isInOtherField = isInTextField(event) && !isInEditor;
  const isPageCovered = isLessonOpen.value || openDialog.value !== undefined;
  if (!event.clipboardData || isPageCovered) return;

  const text = event.clipboardData.getData("text/plain");
  const [file] = event.clipboardData.files;
  if (!text && !file) return;

  const mayBeEdit = isInOtherField || (isInEditor && view?.hasFocus && hasUnselectedText(view));
  // The field handles an ordinary edit by itself.
  if (text && mayBeEdit && (isMiddleClick ? text.length <= MAX_EDITABLE_LENGTH : !isWholeInput(text))) return;

  event.preventDefault();
  event.stopPropagation();
  const isInEmptyEditor = isInEditor && status.value === "empty";
  if (isMiddleClick && !isInEmptyEditor) return;

  // Text is preferred to a file, because a spreadsheet also puts an image of the copied cells on the clipboard.
  if (text) pasteOnPage(text);
  else openInput({ file });
}

/** A middle click's paste event comes in the same task as its mouseup, so the flag is cleared right after that task. */
function handleMouseUp({ button }: MouseEvent) {
  isMiddleClick = button === MIDDLE_BUTTON;
  setTimeout(clearMiddleClick);
}

function clearMiddleClick() {
  isMiddleClick = false;
}

export function usePaste() {
  // The paste is handled in the capture phase, so that the editor never receives a text large enough to freeze it.
  useWindowEvents(["paste"], handlePaste, { capture: true });
  useWindowEvents(["mouseup"], handleMouseUp, { capture: true });
  // A busy page handles key events before timers, so Ctrl+V could otherwise be taken for a middle click.
  useWindowEvents(["keydown"], clearMiddleClick, { capture: true });
}
