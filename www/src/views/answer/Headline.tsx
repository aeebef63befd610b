// The answer and the sentences that explain it.
import { relist } from "../../state/picture/list";
import { census, status, summary } from "../../state/solver/solution";
import { oneLitreLess, whatThatTakes, whoDecides, whyThatReach } from "../../text/answer";
import { Spot } from "../../text/highlight";
import { count, digits, noun, say } from "../../text/numbers";
import { Link } from "../common/controls";

const INVITATION = "Paste an input anywhere on this page, drop a file on it, or pick an example.";

export function Tank() {
  const { tank, decider } = summary.value ?? {};
  return (
    <div class="tank" style={{ "--digits": String(tank).length }}>
      <label for="tank" class="caption">
        Minimum tank
      </label>
      <Spot as="output" id="tank" spot={`truck:${decider?.truck}`} class={tank && tank > 1e9 ? "long" : ""}>
        {tank ? [digits(tank), ` ${noun(tank, "litre")}`] : "no answer"}
      </Spot>
    </div>
  );
}

export function Why() {
  const answer = summary.value;
  const more = (census.value?.deciding ?? 1) - 1;
  const others = say`${count(more, "other truck needs", "other trucks need")} as much.`;
  return (
    <div aria-live="polite">
      <p>{answer ? say`${whoDecides(answer)} ${whyThatReach(answer)} ` : status.value === "empty" && INVITATION}</p>
      <p class="quiet">
        {answer && say`${whatThatTakes(answer)} ${oneLitreLess(answer)} `}
        {more > 0 && <Link onClick={() => relist({ filter: "deciding" })}>{others}</Link>}
      </p>
    </div>
  );
}
