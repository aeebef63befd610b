// The controls and notes around the editor.
import { byId, fill, html } from "../dom.js";
import { canRedo, canUndo, open, redo, undo } from "../input/documents.js";
import { editor } from "../input/editor.js";
import { EXAMPLES } from "../input/examples.js";
import { state, watch } from "../state/store.js";
import { count, fileSize, say } from "../words.js";

function showSize() {
  const { summary, source, partial } = state;
  fill(byId("size"), summary && say`${summary.positions.length} cities, ${count(summary.trucks, "truck")}`);

  const bytes = state.bytes ?? ("file" in source ? source.file.size : "text" in source ? source.text.length : 0);
  byId("partial").hidden = !partial;
  fill(
    byId("partial"),
    `Only the start is shown: ${bytes ? fileSize(bytes) : "this"} is too much to edit. All of it is kept.`,
  );
}

export function mountSource() {
  const examples = byId("examples", HTMLSelectElement);
  const options = Object.keys(EXAMPLES).map((name) => html("option", {}, name));
  fill(examples, html("option", { value: "", hidden: "" }, "Examples"), options);
  examples.onchange = () => open({ text: EXAMPLES[examples.value], offered: true });

  byId("undo").onclick = undo;
  byId("redo").onclick = redo;
  byId("clear").onclick = () => {
    open({ text: "" });
    editor.focus();
  };

  watch(["source"], () => {
    const { source } = state;
    if (!("text" in source) || source.text !== EXAMPLES[examples.value]) examples.value = "";
    byId("undo", HTMLButtonElement).disabled = !canUndo();
    byId("redo", HTMLButtonElement).disabled = !canRedo();
  });
  watch(["summary", "source", "bytes"], showSize);
}
