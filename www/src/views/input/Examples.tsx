import { useSignal } from "@preact/signals";
import { source } from "../../state/input/current";
import { EXAMPLES } from "../../state/input/examples";
import { openInput } from "../../state/input/history";

/** A chosen example keeps its name and its note until its text is changed. */
export function Examples() {
  const chosen = useSignal("");
  const isShown = "text" in source.value && source.value.text === EXAMPLES[chosen.value]?.text;
  function choose({ currentTarget }: { currentTarget: HTMLSelectElement }) {
    chosen.value = currentTarget.value;
    openInput({ text: EXAMPLES[chosen.value].text, isExample: true });
  }
  const value = isShown ? chosen.value : "";
  return (
    <>
      <select id="examples" aria-label="Examples" aria-describedby="example-note" value={value} onChange={choose}>
        <option value="" hidden>
          Examples
        </option>
        {Object.keys(EXAMPLES).map((name) => (
          <option>{name}</option>
        ))}
      </select>
      <p id="example-note" aria-live="polite">
        {EXAMPLES[value]?.note}
      </p>
    </>
  );
}
