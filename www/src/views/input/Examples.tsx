// The menu of example inputs. It shows the chosen example's name, and a note on what to notice in it, until the user
// changes the text.
import { useSignal } from "@preact/signals";
import { source } from "../../state/current/shown-input";
import { EXAMPLES } from "../../state/input/examples";
import { openInput } from "../../state/input/history";

const NAMES = Object.keys(EXAMPLES);

export function Examples() {
  const chosenName = useSignal("");
  const isUnchanged = "text" in source.value && source.value.text === EXAMPLES[chosenName.value]?.text;
  function handleChange({ currentTarget }: { currentTarget: HTMLSelectElement }) {
    chosenName.value = NAMES[Number(currentTarget.value)];
    openInput({ text: EXAMPLES[chosenName.value].text, isExample: true });
  }
  const shownName = isUnchanged ? chosenName.value : "";
  return (
    <>
      <select
        id="examples"
        class={shownName && "chosen"}
        aria-label="Examples"
        aria-describedby="example-note"
        value={shownName && NAMES.indexOf(shownName)}
        onChange={handleChange}
      >
        <option value="" hidden>
          Examples
        </option>
        {NAMES.map((name, index) => (
          <option value={index}>{name}</option>
        ))}
      </select>
      <p id="example-note" aria-live="polite">
        {EXAMPLES[shownName]?.note}
      </p>
    </>
  );
}
