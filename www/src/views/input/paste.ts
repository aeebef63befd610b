// A paste, anywhere on the page.
import type { EditorView } from "@codemirror/view";
import { isLessonOpen } from "../../lesson/state";
import { isPartial } from "../../state/input/current";
import { MAX_EDITABLE_LENGTH, openInput } from "../../state/input/history";
import { pasteInEditor, pasteOnPage } from "../../state/input/paste";
import { status } from "../../state/solver/solution";
import { useWindowEvents } from "../common/hooks";
import { isInTextField } from "../common/keys";
import { editor } from "./Editor";

/** The characters of "2 1 1 2 1 2 1 0". Anything shorter is an edit, with no need to ask the reader. */
const SHORTEST_INPUT = 15;

/** On Linux a middle click pastes whatever is selected, in any window. That never means "open this". */
let isMiddleClick = false;

/** Whether there is text in the editor that a paste would leave. */
function keepsSomeText({ state }: EditorView) {
  const { from, to } = state.selection.main;
  return !isPartial.value && to - from < state.doc.length;
}

function pasted(event: ClipboardEvent) {
  const { view, holdPlace } = editor.value ?? {};
  const inEditor = event.target instanceof Node && view?.dom.contains(event.target);
  if (!event.clipboardData || isLessonOpen.value || (isInTextField(event) && !inEditor)) return;
  const text = event.clipboardData.getData("text/plain");
  const [file] = event.clipboardData.files;
  if (!text && !file) return;
  const mayBeEdit = inEditor && view?.hasFocus && keepsSomeText(view) && text && text.length <= MAX_EDITABLE_LENGTH;
  if (mayBeEdit && (isMiddleClick || text.length < SHORTEST_INPUT)) return;
  event.preventDefault();
  event.stopPropagation();
  if (isMiddleClick && !(inEditor && status.value === "empty")) return;
  if (mayBeEdit && holdPlace) return pasteInEditor(text, holdPlace(text));
  // A spreadsheet puts a picture of its cells on the clipboard too.
  if (text) pasteOnPage(text);
  else openInput({ file });
}

/** The paste comes in the same task as the button's release. */
function released({ button }: MouseEvent) {
  isMiddleClick = button === 1;
  setTimeout(forgetClick);
}

function forgetClick() {
  isMiddleClick = false;
}

export function usePaste() {
  // Capturing, so that the editor never sees a text that would freeze it.
  useWindowEvents(["paste"], pasted, { capture: true });
  useWindowEvents(["mouseup"], released, { capture: true });
  // A busy page handles keys before timers.
  useWindowEvents(["keydown"], forgetClick, { capture: true });
}
