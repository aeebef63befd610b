// The minimum tank in large digits, and the sentences beside it that explain the answer.

import { allNeeds, status, summary } from "../../state/current/solution";
import { changeList } from "../../state/picture/list";
import { describeDecider } from "../../text/answer";
import { Highlightable } from "../../text/highlight";
import { count, groupedNumber, isLongNumber, noun, sentence } from "../../text/numbers";
import { whyNotLess } from "../../text/truck";
import { LinkButton } from "../common/controls";
import { isRefusalAtEditor } from "./Refusal";

const EMPTY_INPUT_HINT = "Paste an input anywhere on this page, drop a file on it, or pick an example.";

export function MinimumTank() {
  const { tank, decider } = summary.value ?? {};
  return (
    <div class="tank" style={{ "--digits": String(tank).length }}>
      <label for="tank" class="caption">
        Minimum tank
      </label>
      <Highlightable as="output" id="tank" subject={`truck:${decider?.truck}`} translate={false}>
        {tank ? [groupedNumber(tank), ` ${noun(tank, "litre")}`] : "no answer"}
      </Highlightable>
    </div>
  );
}

/** Says which truck decides the tank, and why. While the editor is empty, it says how to begin. */
export function Explanation() {
  const answer = summary.value;
  const tiedTrucks = (allNeeds.value?.deciding ?? 1) - 1;
  const tiedTrucksText = sentence`${count(tiedTrucks, "other truck needs", "other trucks need")} the same tank.`;
  return (
    <div class={isLongNumber(answer?.tank ?? 0) ? "explanation long-numbers" : "explanation"} aria-live="polite">
      <p>
        {answer && sentence`${describeDecider(answer)} `}
        {status.value === "empty" && EMPTY_INPUT_HINT}
        {isRefusalAtEditor.value && "The input has an error. The message under the input says what is wrong."}
      </p>
      <p>
        {answer && sentence`${whyNotLess(answer.decider)} `}
        {tiedTrucks > 0 && <LinkButton onClick={() => changeList({ filter: "deciding" })}>{tiedTrucksText}</LinkButton>}
      </p>
    </div>
  );
}
