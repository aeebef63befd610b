// The answer and the sentences that explain it.
/** @import { Summary } from "../../pkg/trucks.js" */
import { button, byId, fill, html } from "../dom.js";
import { relist } from "../state/solving.js";
import { state, watch } from "../state/store.js";
import { count, digits, noun, say } from "../words.js";
import { cityMention, legMention, truckLink } from "./mentions.js";

const INVITATION = "Paste an input anywhere on this page, drop a file on it, or pick an example.";

/** @param {Summary} summary */
function whoDecides({ decider: { truck, refuels, reach, binding, consumption, need } }) {
  const who = html("b", {}, truckLink(truck), " decides it.");
  const allowed = refuels === 0 ? "no refuel" : say`up to ${count(refuels, "refuel")}`;
  const leg = legMention(binding, say`${reach} km`, "binds");
  const ends = say`city ${cityMention(binding[0])} to ${cityMention(binding[1])}`;
  const litres = need < 1e7 ? count(need, "litre") : "the whole tank";
  return say`${who} With ${allowed} its longest leg cannot be under ${leg} (here ${ends}). At ${consumption} L/km, that takes ${litres}.`;
}

/** @param {Summary} summary */
function oneLitreLess({ tank, oneLess, decider }) {
  const fate = oneLess === decider.start ? "cannot get past its start," : "gets no farther than";
  return say`With ${count(tank - 1n, "litre")} it ${fate} city ${cityMention(oneLess)}. `;
}

function showOthers() {
  const more = (state.census?.deciding ?? 1) - 1;
  const words = say`${count(more, "other truck needs", "other trucks need")} as much.`;
  fill(byId("others"), more > 0 && button(words, () => relist({ filter: "deciding" }), { class: "link" }));
}

function show() {
  const { summary, status } = state;
  const output = byId("tank");
  output.style.setProperty("--digits", String(String(summary?.tank).length));
  output.classList.toggle("long", (summary?.tank ?? 0) > 1e9);
  output.dataset.spot = `truck:${summary?.decider.truck ?? 0}`;
  fill(output, summary ? [digits(summary.tank), ` ${noun(summary.tank, "litre")}`] : "no answer");
  fill(byId("who"), summary ? whoDecides(summary) : status === "empty" && INVITATION);
  fill(byId("one-less"), summary && oneLitreLess(summary));
}

export function mountAnswer() {
  watch(["summary", "status"], show);
  watch(["census"], showOthers);
}
