// The Paste and Open buttons, which read an input from the clipboard or from files.
import { createRef } from "preact";
import { isPasteRefused, openFiles, pasteFromClipboard } from "../../state/input/paste";
import { Button } from "../common/controls";
import { editor } from "./Editor";

const fileInput = createRef<HTMLInputElement>();

function handleFilesChosen({ currentTarget }: { currentTarget: HTMLInputElement }) {
  if (currentTarget.files?.length) openFiles([...currentTarget.files]);
  // Without this reset, choosing the same file again would fire no change event.
  currentTarget.value = "";
}

/** The hidden file input that every Open button clicks. The page must render it once. */
export const FilePicker = () => (
  <input type="file" multiple hidden aria-label="Open a file" ref={fileInput} onChange={handleFilesChosen} />
);

export const OpenFileButton = () => (
  <Button class="open" title="Open a file" onClick={() => fileInput.current?.click()}>
    Open
  </Button>
);

async function handlePasteClick() {
  await pasteFromClipboard();
  const view = editor.value?.view;
  if (!isPasteRefused.value || !view) return;
  // The browser refused access to the clipboard, so the user must paste into the editor by hand. Selecting all its
  // text makes that paste replace the input, as the button would have.
  view.dispatch({ selection: { anchor: 0, head: view.state.doc.length } });
  view.focus();
  view.dom.closest("section")?.scrollIntoView();
}

/** These buttons show only on a narrow screen, where the editor is far down and there may be no keyboard. */
export const PasteAndOpen = () => (
  <div class="controls paste-and-open">
    <span class="caption">Your own input</span>
    <Button onClick={handlePasteClick}>Paste</Button>
    <OpenFileButton />
  </div>
);
