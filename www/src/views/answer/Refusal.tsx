import type { ErrorLocation, FoundTest } from "../../../pkg/trucks.js";
import { solveAgain } from "../../state/input/current";
import { openInput } from "../../state/input/history";
import { refusal, status } from "../../state/solver/solution";
import { count, sentence } from "../../text/numbers";
import { Button } from "../common/controls";
import { editor } from "../input/Editor";

const Excerpt = ({ excerpt: [before, blamed, after] }: ErrorLocation) => (
  <code class="excerpt">{[before, <mark class="blamed">{blamed || " "}</mark>, after]}</code>
);

const Offer = ({ line, cities, trucks, text }: FoundTest) => (
  <Button
    onClick={() => openInput({ text })}
  >{sentence`Open line ${line}: ${cities} cities, ${count(trucks, "truck")}`}</Button>
);

/** Why there is no answer. */
export function Refusal() {
  if (!refusal.value) return null;
  const { message, tests = [] } = refusal.value;
  const place = tests.length === 0 ? refusal.value.place : undefined;
  const range = place && editor.value?.rangeOf(place);
  const jump = () => range && editor.value?.jumpTo(range);
  return (
    <div>
      <div role="alert" onClick={() => getSelection()?.isCollapsed && jump()}>
        {message}
        {place && <Excerpt {...place} />}
      </div>
      {tests.length > 0 && <div class="controls tests">{tests.map(Offer)}</div>}
      {range && <Button onClick={jump}>Show me where</Button>}
      {status.value === "stopped" && <Button onClick={solveAgain}>Solve what is in the editor</Button>}
    </div>
  );
}
