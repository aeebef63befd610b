// The buttons that bring an input from the clipboard or from a file.
import { createRef } from "preact";
import { isPasteRefused, openFiles, pasteFromClipboard } from "../../state/input/paste";
import { Button } from "../common/controls";
import { editor } from "./Editor";

const picker = createRef<HTMLInputElement>();

function chosen({ currentTarget }: { currentTarget: HTMLInputElement }) {
  if (currentTarget.files?.length) openFiles([...currentTarget.files]);
  // So that choosing the same file again counts as a change.
  currentTarget.value = "";
}

export const FilePicker = () => (
  <input type="file" multiple hidden aria-label="Open a file" ref={picker} onChange={chosen} />
);

export const OpenFile = () => (
  <Button class="open" title="Open a file" onClick={() => picker.current?.click()}>
    Open
  </Button>
);

async function paste() {
  await pasteFromClipboard();
  const view = editor.value?.view;
  if (!isPasteRefused.value || !view) return;
  // With all of it selected, even a faulty input replaces the text, as it would have by the button.
  view.dispatch({ selection: { anchor: 0, head: view.state.doc.length } });
  view.focus();
  view.dom.closest("section")?.scrollIntoView();
}

/** On a narrow screen the editor is far down, and there may be no keys to paste with. */
export const PasteAndOpen = () => (
  <div class="controls bring">
    <span class="caption">Your own input</span>
    <Button onClick={paste}>Paste</Button>
    <OpenFile />
  </div>
);
