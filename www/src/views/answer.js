// The answer and the sentence that explains it.
/** @import { Summary } from "../../pkg/trucks.js" */
import { button, byId, fill, html } from "../dom.js";
import { relist } from "../state/solving.js";
import { state, watch } from "../state/store.js";
import { count, digits, noun, say } from "../words.js";
import { truckLink } from "./mentions.js";

function others() {
  const more = (state.census?.deciding ?? 1) - 1;
  const list = () => relist({ filter: "deciding" });
  return (
    more > 0 && button(say`${count(more, "other truck needs", "other trucks need")} as much.`, list, { class: "link" })
  );
}

/** @param {Summary} summary */
function reasons({ decider }) {
  const { truck, refuels, reach, binding, consumption } = decider;
  const allowed = refuels === 0 ? "no refuel" : count(refuels, "refuel");
  const leg = html("span", { class: "binds" }, say`${reach} km`);
  const who = html("b", {}, truckLink(truck), " decides it.");
  const limit = say`With ${allowed} its longest leg cannot be under ${leg} (city ${binding[0]} to ${binding[1]})`;
  return [
    html("p", {}, say`${who} ${limit}, and it burns ${consumption} L/km.`),
    html("p", { class: "quiet" }, others()),
  ];
}

const INVITATION = "Paste an input anywhere on this page, drop a file on it, or pick an example.";

export function mountAnswer() {
  const output = byId("tank");
  watch(["summary"], () => {
    const { summary } = state;
    output.style.setProperty("--digits", String(String(summary?.tank).length));
    fill(output, summary ? [digits(summary.tank), ` ${noun(summary.tank, "litre")}`] : "no answer yet");
  });
  watch(["summary", "status", "census"], () => {
    fill(byId("why"), state.summary ? reasons(state.summary) : state.status === "empty" && INVITATION);
  });
}
