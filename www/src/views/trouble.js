// Why there is no answer, or none yet.
import { button, byId, fill, html } from "../dom.js";
import { halt, solveNew } from "../state/solving.js";
import { state, watch } from "../state/store.js";

function showProgress() {
  const { status, solved, summary } = state;
  const bar = byId("progress", HTMLProgressElement);
  byId("working").hidden = status !== "solving" && solved === undefined;
  if (summary && solved !== undefined) bar.value = solved / summary.trucks;
  else bar.removeAttribute("value");
  fill(byId("progress-label"), summary ? "The tank is final. Solving every truck…" : "Reading the input…");
}

export function mountTrouble() {
  byId("cancel").onclick = () => halt("Cancelled. Your input is kept.");
  watch(["status", "solved"], showProgress);
  watch(["refusal"], () => {
    const { refusal, status } = state;
    fill(
      byId("trouble"),
      refusal && html("div", { role: "alert" }, refusal.message),
      status === "stopped" && button("Solve what is in the editor", () => solveNew(state.source)),
    );
  });
}
