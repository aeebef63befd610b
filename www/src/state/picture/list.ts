// The list of trucks: its order and its filter, and going to a truck by its number or with the keys.
import { action, computed } from "@preact/signals";
import { clamp } from "../../util/clamp";
import { linkedSignal } from "../../util/linked-signal";
import type { ListOptions, Results } from "../../worker/query";
import { changeView, current, viewField } from "../current/shown-input";
import { callIfLoaded, pictureField, summary, waitForPendingInput } from "../current/solution";
import { rust } from "../solver/rust";
import { centreRow, offset, revealRow, rowHeight, rows, setScrollOffset, viewHeight } from "./scroll";
import { detail, openTruck, selectedTruck } from "./truck";

const order = viewField("order");
const filter = viewField("filter");
const city = viewField("city");
export const listOptions = computed<ListOptions>(() => ({
  order: order.value,
  filter: filter.value,
  city: city.value,
}));
/** The lane of the first truck that decides the tank. */
export const decider = pictureField("decider");
const truckCount = computed(() => summary.value?.trucks ?? 0);
const cityCount = computed(() => summary.value?.positions.length ?? 0);
type NumberField = "trucks" | "cities";
/** Which field holds a number that is out of range. The error ends when the range changes, or the user moves on. */
export const invalidField = linkedSignal<NumberField>({
  resetOn: () => [current.value, truckCount.value, cityCount.value, selectedTruck.value, listOptions.value],
});
/** The truck that the list will scroll to, as soon as the worker knows its row. */
export const scrollTarget = linkedSignal<number>({ resetOn: () => current.value });

/** The row that the keys last chose. The next key may be pressed before the worker has sent that row's lane. */
const keyboardRow = linkedSignal<number>({ resetOn: () => [summary.value, listOptions.value] });

/** Scrolls because the user did. That cancels any waiting scroll to a truck. */
export const scrollList = action((units: number) => {
  scrollTarget.value = undefined;
  setScrollOffset(units);
});

/** Changes the order or the filter, and scrolls to the top. */
export const changeList = action((changes: Partial<ListOptions>) => {
  changeView(changes);
  scrollList(0);
});

export function dismissFieldError() {
  invalidField.value = undefined;
}

export const chooseTruck = action((truck: number) => {
  dismissFieldError();
  scrollTarget.value = undefined;
  keyboardRow.value = undefined;
  openTruck(truck);
});

/** Opens a truck and scrolls to its lane. A filter that hides the truck is removed. */
export const goToTruck = action((truck: number) => {
  chooseTruck(truck);
  scrollTarget.value = truck;
});

/** Finishes `goToTruck`, when the worker has said in which row the truck is, or that it is not in the list. */
export function scrollToFoundTruck(found: Results["scrollTargetRow"]) {
  if (!found || found.truck !== scrollTarget.value) return;
  if (found.row !== undefined) {
    scrollTarget.value = undefined;
    centreRow(found.row);
  } else if (listOptions.value.filter !== "all") {
    changeList({ filter: "all" });
    scrollTarget.value = found.truck;
  }
}

/** Opens the truck that is a number of rows (`steps`) or of `pages` below the open truck. Negative numbers go up. */
export async function moveInList({ steps = 0, pages = 0 }) {
  if (!rows.value?.length) return;
  const { first, lanes, length } = rows.value;
  const topRow = Math.ceil(offset.value / rowHeight.value);
  const rowsPerPage = Math.max(1, Math.floor(viewHeight.value / rowHeight.value));
  const openIndex = lanes.findIndex(({ truck }) => truck === (selectedTruck.value || detail.value?.lane.truck));
  const openRow = keyboardRow.value ?? (openIndex < 0 ? -Infinity : first + openIndex);
  // When the open truck is out of view, the keys start from the top of the view.
  const isInView = openRow >= topRow - 1 && openRow <= topRow + rowsPerPage;
  const row = clamp((isInView ? openRow + steps : topRow) + pages * rowsPerPage, 0, length - 1);
  keyboardRow.value = row;
  scrollTarget.value = undefined;
  revealRow(row);
  const truck = lanes[row - first]?.truck ?? (await callIfLoaded((worker) => worker.truckAt(row)));
  // A slow answer from the worker must not undo a later choice.
  if (truck && keyboardRow.value === row) openTruck(truck);
}

/** Reads the number of a truck or a city from a field. If an input is pending, the number refers to that input. */
async function readTypedNumber(text: string, field: NumberField) {
  const input = current.value;
  await waitForPendingInput();
  if (input !== current.value || !summary.value) return;
  const number = rust.value?.numberUpTo(text, field === "trucks" ? truckCount.value : cityCount.value);
  invalidField.value = number ? undefined : field;
  return number;
}

export async function goToTypedTruck(text: string) {
  const truck = await readTypedNumber(text, "trucks");
  if (truck) goToTruck(truck);
}

export async function filterByTypedCity(text: string) {
  const city = await readTypedNumber(text, "cities");
  if (city) changeList({ city });
}
