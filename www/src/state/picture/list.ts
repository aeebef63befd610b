// Which trucks are listed, in what order, and going to one.
import { action, signal } from "@preact/signals";
import { clamp } from "../../util/clamp";
import type { ListOptions } from "../../worker/view";
import { callIfLoaded, solutionField, summary, waitForPendingInput } from "../solver/solution";
import { centreRow, offset, revealRow, rowHeight, rows, setScrollOffset, viewHeight } from "./scroll";
import { detail, openTruck, selectedTruck } from "./truck";

const PLAIN: ListOptions = { order: "input", filter: "all", city: 1, lastCity: 2 };

export const listOptions = signal(PLAIN);
export const decider = solutionField("decider");
/** What the last number typed over the list is not one of. */
export const invalidField = signal<"trucks" | "cities">();
/** The truck that the list will go to, as soon as its row is certain. */
export const scrollTarget = signal<number>();

/** The row that the keys last chose: the next key may come before its lane has. */
let cursor: number | undefined;
/** Counts the choices of a truck, so that a slow one cannot undo a later one. */
let choices = 0;

summary.subscribe(() => {
  cursor = undefined;
});

/** The user's own move, which a truck that is still sought must not undo. */
export const scrollList = action((pixels: number) => {
  scrollTarget.value = undefined;
  setScrollOffset(pixels);
});

/** Lists the trucks another way, from the top. */
export const changeList = action((change: Partial<ListOptions>) => {
  listOptions.value = { ...listOptions.value, ...change };
  invalidField.value = cursor = undefined;
  scrollList(0);
});

export const resetList = () => changeList(PLAIN);

export const chooseTruck = action((truck: number) => {
  choices++;
  scrollTarget.value = cursor = undefined;
  openTruck(truck);
});

/** Opens a truck and scrolls to its lane, lifting a filter that hides it. */
export const goToTruck = action((truck: number) => {
  chooseTruck(truck);
  scrollTarget.value = truck;
});

solutionField("found").subscribe((found) => {
  if (!found || found.truck !== scrollTarget.value) return;
  if (found.row !== undefined) {
    scrollTarget.value = undefined;
    centreRow(found.row);
  } else if (listOptions.value.filter !== "all") {
    changeList({ filter: "all" });
    scrollTarget.value = found.truck;
  }
});

/** Opens the truck that is some rows or pages on from the open one. */
export async function moveInList({ steps = 0, pages = 0 }) {
  if (!rows.value?.length) return;
  const { first, lanes, length } = rows.value;
  const top = Math.ceil(offset.value / rowHeight.value);
  const page = Math.max(1, Math.floor(viewHeight.value / rowHeight.value));
  const at = lanes.findIndex(({ truck }) => truck === (selectedTruck.value || detail.value?.lane.truck));
  const open = cursor ?? (at < 0 ? -Infinity : first + at);
  // When the open truck is out of sight, the keys start from the top of the view.
  const isInView = open >= top - 1 && open <= top + page;
  const row = clamp((isInView ? open + steps : top) + pages * page, 0, length - 1);
  cursor = row;
  scrollTarget.value = undefined;
  revealRow(row);
  const choice = ++choices;
  const truck = lanes[row - first]?.truck ?? (await callIfLoaded((worker) => worker.truckAt(row)));
  if (truck && choice === choices) openTruck(truck);
}

/** The truck or city that a text names, of the input that is on its way if one is. */
async function numberIn(text: string, things: "trucks" | "cities") {
  await waitForPendingInput();
  const last = (things === "trucks" ? summary.value?.trucks : summary.value?.positions.length) ?? 0;
  const number = await callIfLoaded((worker) => worker.numberUpTo(text, last));
  invalidField.value = number ? undefined : things;
  return number;
}

export async function goToTypedTruck(text: string) {
  const truck = await numberIn(text, "trucks");
  if (truck) goToTruck(truck);
}

export async function filterByTypedCity(text: string) {
  const city = await numberIn(text, "cities");
  if (city) changeList({ city, lastCity: city + 1 });
}
