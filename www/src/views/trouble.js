// Why there is no answer.
import { button, byId, fill, html } from "../dom.js";
import { solveNew } from "../state/solving.js";
import { state, watch } from "../state/store.js";

export function mountTrouble() {
  watch(["refusal"], () => {
    const { refusal, status } = state;
    fill(
      byId("trouble"),
      refusal && html("div", { role: "alert" }, refusal.message),
      status === "stopped" && button("Solve what is in the editor", () => solveNew(state.source)),
    );
  });
}
