import { progress, status, summary } from "../../state/solver/solution";
import { stopWithMessage } from "../../state/solver/solving";
import { Button } from "../common/controls";

/** The bar that shows while an input is read and solved. */
export function Progress() {
  if (status.value !== "solving" && progress.value === undefined) return null;
  return (
    <div class="controls">
      <label for="progress" class="quiet">
        {summary.value ? "The tank is final. Solving every truck…" : "Reading the input…"}
      </label>
      <progress id="progress" {...(summary.value && { value: progress.value, max: summary.value.trucks })} />
      <Button onClick={() => stopWithMessage("Cancelled. Your input is kept.")}>Cancel</Button>
    </div>
  );
}
