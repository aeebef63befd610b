// The Input card. It holds the editor, the buttons that open, generate, undo or clear an input, and notes on the
// format.

import { draft, source } from "../../state/current/shown-input";
import { inputBytes, refusal, summary } from "../../state/current/solution";
import { showGenerate } from "../../state/dialogs";
import { canRedo, canUndo, openInput } from "../../state/input/history";
import { isPasteRefused } from "../../state/input/paste";
import { isUnsaved } from "../../state/input/saving";
import { hideInput, isInputHidden } from "../../state/picture/page-layout";
import { count, fileSize, sentence } from "../../text/numbers";
import { recipeCommand } from "../../text/recipe";
import { TestProgramButton } from "../answer/CutOff";
import { isRefusalAtEditor, Refusal } from "../answer/Refusal";
import { AfterFirstPaint } from "../common/AfterFirstPaint";
import { Button } from "../common/controls";
import { Named } from "../common/Named";
import { Editor, focusEditor, redoInEditor, undoInEditor } from "./Editor";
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
  <Named as="section" class="card input-card" name="The problem" data-keep-in-place>
    <div class="input-head">
      <h2>Input</h2>
      <Button id="hide-input" onClick={() => hideInput(!isInputHidden.value)}>
        {isInputHidden.value ? "Show the input" : "Hide the input"}
      </Button>
    </div>
    <p id="paste-hint" aria-live="polite">
      {isPasteRefused.value &&
        "The browser did not let the page read the clipboard. Touch and hold the text below, then choose Paste."}
    </p>
    <Editor />
    <FilePicker />
    {isRefusalAtEditor.value && <Refusal />}
    {draft.value?.partial && <PartialInputNote />}
    {"recipe" in source.value && <p class="quiet">Made by {recipeCommand(source.value.recipe)}</p>}
    {summary.value && (
      <p class="quiet">{sentence`${summary.value.positions.length} cities, ${count(summary.value.trucks, "truck")}`}</p>
    )}
    <AfterFirstPaint>
      <div class="controls">
        <Examples />
        <OpenFileButton />
        <Button aria-haspopup="dialog" onClick={showGenerate}>
          Generate
        </Button>
      </div>
      <div class="controls">
        <Button disabled={!canUndo.value} onClick={undoInEditor}>
          Undo
        </Button>
        <Button disabled={!canRedo.value} onClick={redoInEditor}>
          Redo
        </Button>
        <Button onClick={handleClear}>Clear</Button>
      </div>
      <ul class="quiet" hidden={isRefusalAtEditor.value}>
        <li>Line 1: how many cities and trucks.</li>
        <li>Line 2: each city's position in km.</li>
        <li>Then a line for each truck: start city, finish city, litres per km, refuels.</li>
      </ul>
      {/* The error of a test that is cut off has this button itself. */}
      <div class="test-program" hidden={isRefusalAtEditor.value || refusal.value?.cutOff !== undefined}>
        <p class="quiet">Does your program get it wrong?</p>
        <TestProgramButton />
      </div>
    </AfterFirstPaint>
    <div id="unsaved" class="quiet">
      {isUnsaved.value && "The browser could not keep this input, so a reload will lose it. Export can save it."}
    </div>
  </Named>
);
