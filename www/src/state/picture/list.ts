// Which trucks are listed, in what order, and going to one.
import { action, signal } from "@preact/signals";
import { clamp } from "../../util/clamp";
import type { Listing } from "../../worker/view";
import { askLoaded, part, summary, whenSettled } from "../solver/solution";
import { centreRow, moveTo, offset, revealRow, rowHeight, rows, viewHeight } from "./scroll";
import { detail, openTruck, selected } from "./truck";

const PLAIN: Listing = { order: "input", filter: "all", city: 1, lastCity: 2 };

export const listing = signal(PLAIN);
export const decider = part("decider");
/** What the last number typed over the list is not one of. */
export const noSuch = signal<"trucks" | "cities">();
/** The truck that the list will go to, as soon as its row is certain. */
export const sought = signal<number>();

/** The row that the keys last chose: the next key may come before its lane has. */
let cursor: number | undefined;
/** Counts the choices of a truck, so that a slow one cannot undo a later one. */
let choices = 0;

summary.subscribe(() => {
  cursor = undefined;
});

/** The user's own move, which a truck that is still sought must not undo. */
export const scrollList = action((pixels: number) => {
  sought.value = undefined;
  moveTo(pixels);
});

/** Lists the trucks another way, from the top. */
export const relist = action((change: Partial<Listing>) => {
  listing.value = { ...listing.value, ...change };
  noSuch.value = cursor = undefined;
  scrollList(0);
});

export const resetList = () => relist(PLAIN);

export const chooseTruck = action((truck: number) => {
  choices++;
  sought.value = cursor = undefined;
  openTruck(truck);
});

/** Opens a truck and scrolls to its lane, lifting a filter that hides it. */
export const goToTruck = action((truck: number) => {
  chooseTruck(truck);
  sought.value = truck;
});

part("found").subscribe((found) => {
  if (!found || found.truck !== sought.value) return;
  if (found.row !== undefined) {
    sought.value = undefined;
    centreRow(found.row);
  } else if (listing.value.filter !== "all") {
    relist({ filter: "all" });
    sought.value = found.truck;
  }
});

/** Opens the truck that is some rows or pages on from the open one. */
export async function moveInList({ steps = 0, pages = 0 }) {
  if (!rows.value?.length) return;
  const { first, lanes, length } = rows.value;
  const top = Math.ceil(offset.value / rowHeight.value);
  const page = Math.max(1, Math.floor(viewHeight.value / rowHeight.value));
  const at = lanes.findIndex(({ truck }) => truck === (selected.value || detail.value?.lane.truck));
  const open = cursor ?? (at < 0 ? -Infinity : first + at);
  // When the open truck is out of sight, the keys start from the top of the view.
  const isInView = open >= top - 1 && open <= top + page;
  const row = clamp((isInView ? open + steps : top) + pages * page, 0, length - 1);
  cursor = row;
  sought.value = undefined;
  revealRow(row);
  const choice = ++choices;
  const truck = lanes[row - first]?.truck ?? (await askLoaded((worker) => worker.truckAt(row)));
  if (truck && choice === choices) openTruck(truck);
}

/** The truck or city that a text names, of the input that is on its way if one is. */
async function numberIn(text: string, things: "trucks" | "cities") {
  await whenSettled();
  const last = (things === "trucks" ? summary.value?.trucks : summary.value?.positions.length) ?? 0;
  const number = await askLoaded((worker) => worker.numberUpTo(text, last));
  noSuch.value = number ? undefined : things;
  return number;
}

export async function goToTyped(text: string) {
  const truck = await numberIn(text, "trucks");
  if (truck) goToTruck(truck);
}

export async function listByCity(text: string) {
  const city = await numberIn(text, "cities");
  if (city) relist({ city, lastCity: city + 1 });
}
