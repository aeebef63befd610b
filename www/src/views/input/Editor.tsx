// The view that holds the input's editor, and keeps the editor in step with the state.
import { effect, signal, untracked } from "@preact/signals";
import { useRef } from "preact/hooks";
import { draft } from "../../state/current/shown-input";
import { areLanesPending, refusal, status } from "../../state/current/solution";
import { redo, undo } from "../../state/input/history";
import { hideInput } from "../../state/picture/page-layout";
import { paintReachedScreen } from "../../util/paint";
import { afterRender, useMount } from "../common/hooks";
import { useShortcuts } from "../common/keys";
import type { TextEditor } from "./editor/text-editor";

/** Other views use this to move the focus or to jump to an error. It is set just after the first paint. */
export const editor = signal<TextEditor>();

/** Shows the input's column if it is hidden, because a hidden editor cannot take the focus, and then calls `use`. */
export function withEditorShown(use: (shown: TextEditor) => void) {
  hideInput(false);
  afterRender(() => editor.value && use(editor.value));
}

export const focusEditor = () => withEditorShown(({ view }) => view.focus());

/** Runs Undo or Redo, and puts the cursor at the change. */
function stepInHistory(step: () => number | undefined) {
  const tail = step();
  if (tail !== undefined) editor.value?.moveCursor(tail);
}

export const undoInEditor = () => stepInHistory(undo);
export const redoInEditor = () => stepInHistory(redo);

/** The browser's own Undo, as in its menu or by shaking a phone, would change the text behind the history's back. */
function handleBeforeInput(event: InputEvent) {
  const step = { historyUndo: undoInEditor, historyRedo: redoInEditor }[event.inputType];
  if (!step) return;
  event.preventDefault();
  step();
}

/** Connects the editor to the state, and returns a function that removes it. */
function startEditor(textEditor: TextEditor) {
  editor.value = textEditor;
  const subscriptions = [
    effect(() => {
      const next = draft.value;
      const waitsForLanes = areLanesPending.value && status.value !== "solving";
      if (!waitsForLanes) untracked(() => textEditor.showDraft(next));
    }),
    refusal.subscribe((error) => {
      if (error) textEditor.showDraft(draft.value);
      textEditor.markError(error?.place);
    }),
  ];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    textEditor.view.destroy();
  };
}

export function Editor() {
  const box = useRef<HTMLDivElement>(null);
  useShortcuts({ i: focusEditor, "Ctrl z": undoInEditor, "Ctrl Shift z": redoInEditor, "Ctrl y": redoInEditor });
  useMount(() => {
    // The page is one file, so this loads nothing. It puts off running CodeMirror's modules, which would delay the opening.
    const started = paintReachedScreen()
      .then(() => import("./editor/text-editor"))
      .then(({ TextEditor }) => box.current && startEditor(new TextEditor(box.current)));
    return () => void started.then((stop) => stop?.());
  });
  return <div id="editor" data-edits-input translate={false} ref={box} onBeforeInput={handleBeforeInput} />;
}
