// The answer and the sentences that explain it.
import { changeList } from "../../state/picture/list";
import { status, summary, truckStats } from "../../state/solver/solution";
import { deciderSentence, needSentence, oneLitreLessSentence, reachSentence } from "../../text/answer";
import { Highlightable } from "../../text/highlight";
import { count, groupedNumber, noun, sentence } from "../../text/numbers";
import { LinkButton } from "../common/controls";

const INVITATION = "Paste an input anywhere on this page, drop a file on it, or pick an example.";

export function Tank() {
  const { tank, decider } = summary.value ?? {};
  return (
    <div class="tank" style={{ "--digits": String(tank).length }}>
      <label for="tank" class="caption">
        Minimum tank
      </label>
      <Highlightable as="output" id="tank" subject={`truck:${decider?.truck}`} class={tank && tank > 1e9 ? "long" : ""}>
        {tank ? [groupedNumber(tank), ` ${noun(tank, "litre")}`] : "no answer"}
      </Highlightable>
    </div>
  );
}

export function Why() {
  const answer = summary.value;
  const more = (truckStats.value?.deciding ?? 1) - 1;
  const others = sentence`${count(more, "other truck needs", "other trucks need")} as much.`;
  return (
    <div aria-live="polite">
      <p>
        {answer
          ? sentence`${deciderSentence(answer)} ${reachSentence(answer)} `
          : status.value === "empty" && INVITATION}
      </p>
      <p class="quiet">
        {answer && sentence`${needSentence(answer)} ${oneLitreLessSentence(answer)} `}
        {more > 0 && <LinkButton onClick={() => changeList({ filter: "deciding" })}>{others}</LinkButton>}
      </p>
    </div>
  );
}
