// The error message that shows when an input is refused or solving has stopped, with buttons for what to do next.
import { computed } from "@preact/signals";
import type { ErrorLocation, FoundTest } from "../../../pkg/trucks.js";
import { isPictureStale, refusal, status } from "../../state/current/solution";
import { openInput, solveAgain } from "../../state/input/history";
import { applyFix, fixLabel } from "../../state/input/what-if";
import { isInputHidden } from "../../state/picture/page-layout";
import { count, sentence } from "../../text/numbers";
import { Button } from "../common/controls";
import { editor, focusEditor, withEditorShown } from "../input/Editor";
import { CutOff } from "./CutOff";

/**
 * The error of a typed edit is shown under the editor, where the user is looking. Any other error is shown in place of
 * the answer. There is then no picture, so the editor is next to it too.
 */
export const isRefusalAtEditor = computed(() => isPictureStale.value && !isInputHidden.value);

/** Quotes the faulty line, and marks the error in it. Where something is missing, it marks a space. */
const Excerpt = ({ excerpt: [before, faulty, after] }: ErrorLocation) => (
  <code class="excerpt">{[before, <mark class="blamed">{faulty || " "}</mark>, after]}</code>
);

/** A text that holds several tests is refused. Each of its tests gets a button that opens that test alone. */
function openTestButton({ line, column, cities, trucks, text }: FoundTest, _: number, tests: FoundTest[]) {
  const sharesItsLine = tests.some((other) => other.line === line && other.column !== column);
  const place = sharesItsLine ? sentence`line ${line}, column ${column}` : sentence`line ${line}`;
  const label = sentence`Open ${place}: ${cities} cities, ${count(trucks, "truck")}`;
  return <Button onClick={() => openInput({ text })}>{label}</Button>;
}

function handleFixClick() {
  applyFix();
  // The button disappears once the input is right, so the focus needs somewhere to go.
  focusEditor();
}

export function Refusal() {
  if (!refusal.value) return null;
  const { message, tests = [] } = refusal.value;
  const errorLocation = tests.length === 0 ? refusal.value.place : undefined;
  const editorRange = errorLocation && editor.value?.findError(errorLocation);

  function jumpToError() {
    if (editorRange) withEditorShown((shown) => shown.select(editorRange));
  }

  function handleMessageClick() {
    // Selecting the message to copy it also ends in a click, which must not move the focus to the editor.
    if (getSelection()?.isCollapsed) jumpToError();
  }

  return (
    <div class="refusal">
      <div role="alert" onClick={handleMessageClick}>
        {message}
        {errorLocation && !isRefusalAtEditor.value && <Excerpt {...errorLocation} />}
      </div>
      {tests.length > 0 && <div class="controls found-tests">{tests.map(openTestButton)}</div>}
      {fixLabel.value && <Button onClick={handleFixClick}>{fixLabel.value}</Button>}{" "}
      {editorRange && !isRefusalAtEditor.value && <Button onClick={jumpToError}>Show me where</Button>}
      {status.value === "stopped" && <Button onClick={solveAgain}>Solve what is in the editor</Button>}
      {refusal.value.cutOff && <CutOff {...refusal.value.cutOff} />}
    </div>
  );
}
