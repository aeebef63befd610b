// The answer and the sentence that explains it.
/** @import { Summary } from "../../pkg/trucks.js" */
import { byId, fill, html } from "../dom.js";
import { state, watch } from "../state/store.js";
import { count, digits, noun, say } from "../words.js";

/** @param {Summary} summary */
function reasons({ decider }) {
  const { truck, refuels, reach, binding, consumption } = decider;
  const allowed = refuels === 0 ? "no refuel" : count(refuels, "refuel");
  const leg = html("span", { class: "binds" }, say`${reach} km`);
  const who = html("b", {}, say`Truck ${truck} decides it.`);
  const limit = say`With ${allowed} its longest leg cannot be under ${leg} (city ${binding[0]} to ${binding[1]})`;
  return [html("p", {}, say`${who} ${limit}, and it burns ${consumption} L/km.`)];
}

/** @type {Partial<Record<typeof state.status, string>>} */
const WHILE = {
  empty: "Paste an input anywhere on this page, drop a file on it, or pick an example.",
  solving: "Reading the input…",
};

export function mountAnswer() {
  const output = byId("tank");
  watch(["summary", "status"], () => {
    const { summary, status } = state;
    output.style.setProperty("--digits", String(String(summary?.tank).length));
    fill(output, summary ? [digits(summary.tank), ` ${noun(summary.tank, "litre")}`] : "no answer yet");
    fill(byId("why"), summary ? reasons(summary) : WHILE[status]);
  });
}
