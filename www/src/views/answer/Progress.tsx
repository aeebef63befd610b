// The progress bar and the Cancel button that show while an input is read and solved.
import { progress, status, summary } from "../../state/current/solution";
import { stopWithMessage } from "../../state/input/solving";
import { Button } from "../common/controls";

export function Progress() {
  if (status.value !== "solving" && progress.value === undefined) return null;
  // The number of trucks is unknown until the input is read. A <progress> without a value shows as indeterminate.
  const valueAttributes = summary.value && { value: progress.value, max: summary.value.trucks };
  return (
    <div class="controls">
      <label for="progress" class="quiet">
        {summary.value ? "The answer is final. Solving the other trucks…" : "Reading the input…"}
      </label>
      <progress id="progress" {...valueAttributes} />
      <Button onClick={() => stopWithMessage("Cancelled. Your input is kept.")}>Cancel</Button>
    </div>
  );
}
