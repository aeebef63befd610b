import { signal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { paintReachedScreen } from "../../util/paint";
import { useMount } from "../common/hooks";
import { useShortcuts } from "../common/keys";

/** Setting CodeMirror up would delay the first picture, so it comes just after that. */
export const editor = signal<typeof import("./codemirror")>();

export const focusEditor = () => editor.value?.view.focus();
export const undo = () => editor.value?.undo();
export const redo = () => editor.value?.redo();

async function load(box: Element | null) {
  await paintReachedScreen();
  editor.value = await import("./codemirror");
  box?.append(editor.value.view.dom);
}

export function Editor() {
  const box = useRef<HTMLDivElement>(null);
  useMount(() => void load(box.current));
  useShortcuts({ i: focusEditor, "Ctrl z": undo, "Ctrl Shift z": redo, "Ctrl y": redo });
  return <div id="editor" data-edits-input ref={box} />;
}
