// The minimum tank in large digits, and the sentences beside it that explain the answer.
import { changeList } from "../../state/picture/list";
import { status, summary, truckStats } from "../../state/solver/solution";
import { deciderSentence, needSentence, oneLitreLessSentence, reachSentence } from "../../text/answer";
import { Highlightable } from "../../text/highlight";
import { count, groupedNumber, noun, sentence } from "../../text/numbers";
import { LinkButton } from "../common/controls";

const EMPTY_INPUT_HINT = "Paste an input anywhere on this page, drop a file on it, or pick an example.";

/** Above this many litres, the number is so wide that answer.css puts the explanation under it. */
const LONG_NUMBER = 1e9;

export function MinimumTank() {
  const { tank, decider } = summary.value ?? {};
  const className = tank && tank > LONG_NUMBER ? "long-number" : "";
  return (
    <div class="tank" style={{ "--digits": String(tank).length }}>
      <label for="tank" class="caption">
        Minimum tank
      </label>
      <Highlightable as="output" id="tank" subject={`truck:${decider?.truck}`} class={className} translate={false}>
        {tank ? [groupedNumber(tank), ` ${noun(tank, "litre")}`] : "no answer"}
      </Highlightable>
    </div>
  );
}

/** Says which truck decides the tank, and why. While the editor is empty, it says how to begin. */
export function Explanation() {
  const answer = summary.value;
  const tiedTrucks = (truckStats.value?.deciding ?? 1) - 1;
  const tiedTrucksText = sentence`${count(tiedTrucks, "other truck needs", "other trucks need")} the same tank.`;
  return (
    <div aria-live="polite">
      <p>
        {answer
          ? sentence`${deciderSentence(answer)} ${reachSentence(answer)} `
          : status.value === "empty" && EMPTY_INPUT_HINT}
      </p>
      <p class="quiet">
        {answer && sentence`${needSentence(answer)} ${oneLitreLessSentence(answer)} `}
        {tiedTrucks > 0 && <LinkButton onClick={() => changeList({ filter: "deciding" })}>{tiedTrucksText}</LinkButton>}
      </p>
    </div>
  );
}
