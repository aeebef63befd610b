// Sorting, filtering and "Go to truck".
/** @import { Filter, Order } from "../../pkg/trucks.js" */
import { byId, fill } from "../dom.js";
import { relist } from "../state/solving.js";
import { state, watch } from "../state/store.js";
import { count, say } from "../words.js";
import { goToTruck } from "./selection.js";

/**
 * The number in a field if it is from 1 to `last`. If not, the listing line says so.
 * @type {(field: HTMLInputElement, things: string, last: number) => number | undefined}
 */
function numberIn(field, things, last) {
  const number = Number(field.value.normalize("NFKC").replace(/[\s,]/g, ""));
  const exists = Number.isInteger(number) && number >= 1 && number <= last;
  field.ariaInvalid = String(!exists);
  if (exists) showCount();
  else fill(byId("listing"), say`The ${things} are numbered 1 to ${last}.`);
  return exists ? number : undefined;
}

function showCount() {
  const { rows, summary, filter } = state;
  const words =
    rows && summary && filter !== "all" && say`Listing ${rows.length} of ${count(summary.trucks, "truck")}.`;
  // Rewriting the same words would have a screen reader repeat them at every scroll.
  const text = (words || []).map((part) => (part instanceof Node ? part.textContent : part)).join("");
  if (byId("listing").textContent !== text) fill(byId("listing"), words);
}

export function mountListControls() {
  const order = byId("order", HTMLSelectElement);
  const filter = byId("filter", HTMLSelectElement);
  const city = byId("city", HTMLInputElement);
  const goTo = byId("go-to", HTMLInputElement);

  order.onchange = () => relist({ order: /** @type {Order} */ (order.value) });
  filter.onchange = () => relist({ filter: /** @type {Filter} */ (filter.value) });
  city.oninput = () => {
    const number = numberIn(city, "cities", state.summary?.positions.length ?? 0);
    if (number) relist({ city: number });
  };
  goTo.onkeydown = ({ key }) => {
    const truck = key === "Enter" && numberIn(goTo, "trucks", state.summary?.trucks ?? 0);
    if (truck) goToTruck(truck);
  };

  watch(["order", "filter", "city", "summary"], () => {
    order.value = state.order;
    filter.value = state.filter;
    city.value = String(state.city);
    city.hidden = state.filter !== "passing";
  });
  watch(["rows"], showCount);
}
