// The Input card. It holds the editor, the buttons that open, generate, undo or clear an input, and notes on the
// format.
import { showGenerate } from "../../state/dialogs";
import { isPartial, source } from "../../state/input/current";
import { openInput } from "../../state/input/history";
import { isPasteRefused } from "../../state/input/paste";
import { isUnsaved } from "../../state/input/saving";
import { isDense, isWide, toggleWide } from "../../state/picture/page-layout";
import { inputBytes, summary } from "../../state/solver/solution";
import { count, fileSize, sentence } from "../../text/numbers";
import { Button } from "../common/controls";
import { Editor, editor, focusEditor, redo, undo } from "./Editor";
import { Examples } from "./Examples";
import { FilePicker, OpenFileButton } from "./PasteAndOpen";
import "./input.css";

/** Returns the size of the current input in bytes, or 0 if that is not known yet. */
function inputSize() {
  const input = source.value;
  if (inputBytes.value !== undefined) return inputBytes.value;
  if ("file" in input) return input.file.size;
  return "text" in input ? input.text.length : 0;
}

/** The editor shows only the start of a very large input, and this note tells the user so. */
function PartialInputNote() {
  const size = inputSize();
  return (
    <p class="partial-note">
      {`Only the start is shown, because ${size ? fileSize(size) : "this input"} is too much to edit. All of it is kept.`}
    </p>
  );
}

function handleClear() {
  openInput({ text: "" });
  focusEditor();
}

export const Input = () => (
  <section class="card input-card" aria-label="The problem">
    <h2>Input</h2>
    <p id="paste-hint" aria-live="polite">
      {isPasteRefused.value &&
        "The browser did not let the page read the clipboard. Touch and hold the text below, then choose Paste."}
    </p>
    <Editor />
    {isPartial.value && <PartialInputNote />}
    <div class="controls">
      <Examples />
      <OpenFileButton />
      <FilePicker />
      <Button aria-haspopup="dialog" onClick={showGenerate}>
        Generate
      </Button>
      <Button id="enlarge" hidden={!isWide.value && !isDense.value} onClick={toggleWide}>
        {isWide.value ? "Enlarge" : "Shrink"}
      </Button>
    </div>
    <div class="controls history">
      <Button disabled={!editor.value?.canUndo.value} onClick={undo}>
        Undo
      </Button>
      <Button disabled={!editor.value?.canRedo.value} onClick={redo}>
        Redo
      </Button>
      <Button onClick={handleClear}>Clear</Button>
    </div>
    <p class="quiet">
      Line 1 has the numbers of cities and trucks. Line 2 has each city's position in km. Each other line has one
      truck's start city, finish city, litres per km and allowed refuels.
    </p>
    <p class="quiet">
      You can paste an input or drop a file anywhere. If your program prints another answer, type it in “Try a tank”.
    </p>
    <p class="quiet">
      {summary.value && sentence`${summary.value.positions.length} cities, ${count(summary.value.trucks, "truck")}`}
    </p>
    <div id="unsaved" class="quiet">
      {isUnsaved.value && "The browser's storage is full or blocked, so a reload will lose this input."}
    </div>
  </section>
);
