// The list of trucks: its order and its filter, and going to a truck by its number or with the keys.
import { action, computed, signal } from "@preact/signals";
import { clamp } from "../../util/clamp";
import { linkedSignal } from "../../util/linked-signal";
import type { ListOptions, Results } from "../../worker/query";
import { callIfLoaded, isInputPending, pictureField, summary, waitForPendingInput } from "../solver/solution";
import { centreRow, offset, revealRow, rowHeight, rows, setScrollOffset, viewHeight } from "./scroll";
import { detail, openTruck, selectedTruck } from "./truck";

const DEFAULT_OPTIONS: ListOptions = { order: "input", filter: "all", city: 1 };

export const listOptions = signal(DEFAULT_OPTIONS);
/** The lane of the first truck that decides the tank. */
export const decider = pictureField("decider");
const truckCount = computed(() => summary.value?.trucks ?? 0);
const cityCount = computed(() => summary.value?.positions.length ?? 0);
type NumberField = "trucks" | "cities";
/** Which field holds a number that is out of range. The error ends when the range changes, or the user moves on. */
export const invalidField = linkedSignal<NumberField | undefined>({
  resetOn: () => [truckCount.value, cityCount.value, selectedTruck.value, listOptions.value],
  initial: () => undefined,
});
/** The truck that the list will scroll to, as soon as the worker knows its row. */
export const scrollTarget = signal<number>();

/** The row that the keys last chose. The next key may be pressed before the worker has sent that row's lane. */
const keyboardRow = linkedSignal<number | undefined>({ resetOn: () => summary.value, initial: () => undefined });
/** Counts how often a truck was chosen, so that a slow answer from the worker cannot undo a later choice. */
let choiceCount = 0;

/** Scrolls because the user did. That cancels any waiting scroll to a truck. */
export const scrollList = action((pixels: number) => {
  scrollTarget.value = undefined;
  setScrollOffset(pixels);
});

/** Changes the order or the filter, and scrolls to the top. */
export const changeList = action((changes: Partial<ListOptions>) => {
  listOptions.value = { ...listOptions.value, ...changes };
  keyboardRow.value = undefined;
  scrollList(0);
});

export const resetList = () => changeList(DEFAULT_OPTIONS);

export function dismissFieldError() {
  invalidField.value = undefined;
}

export const chooseTruck = action((truck: number) => {
  dismissFieldError();
  choiceCount++;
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
  const thisChoice = ++choiceCount;
  const truck = lanes[row - first]?.truck ?? (await callIfLoaded((worker) => worker.truckAt(row)));
  if (truck && thisChoice === choiceCount) openTruck(truck);
}

/** Reads the number of a truck or a city from a field. If an input is pending, the number refers to that input. */
async function readTypedNumber(text: string, field: NumberField): Promise<number | undefined> {
  await waitForPendingInput();
  const optionsBefore = listOptions.value;
  const largest = field === "trucks" ? truckCount.value : cityCount.value;
  // The number is wrapped, so that a cancelled call is not taken for a number that is out of range.
  const answer = await callIfLoaded(async (worker) => ({ number: await worker.numberUpTo(text, largest) }));
  if (!answer) {
    // An edit keeps the list's options, and the number then refers to the edited input. A new input resets them.
    const isEdited = isInputPending.value && listOptions.value === optionsBefore;
    return isEdited ? readTypedNumber(text, field) : undefined;
  }
  invalidField.value = answer.number ? undefined : field;
  return answer.number;
}

export async function goToTypedTruck(text: string) {
  const truck = await readTypedNumber(text, "trucks");
  if (truck) goToTruck(truck);
}

export async function filterByTypedCity(text: string) {
  const city = await readTypedNumber(text, "cities");
  if (city) changeList({ city });
}
