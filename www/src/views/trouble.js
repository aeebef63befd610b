// Why there is no answer, or none yet.
/** @import { Place } from "../../pkg/trucks.js" */

import { button, byId, fill, html } from "../dom.js";
import { jumpTo, rangeOf } from "../input/editor.js";
import { halt, solveNew } from "../state/solving.js";
import { state, watch } from "../state/store.js";

/** @param {Place} place */
function excerpt({ excerpt: [before, blamed, after] }) {
  return html("code", { class: "excerpt" }, before, html("mark", { class: "blamed" }, blamed || " "), after);
}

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
    const range = refusal?.place && rangeOf(refusal.place);
    const alert = refusal && html("div", { role: "alert" }, refusal.message, refusal.place && excerpt(refusal.place));
    if (alert && range) alert.onclick = () => getSelection()?.isCollapsed && jumpTo(range);
    fill(
      byId("trouble"),
      alert,
      range && button("Show me where", () => jumpTo(range)),
      status === "stopped" && button("Solve what is in the editor", () => solveNew(state.source)),
    );
  });
}
