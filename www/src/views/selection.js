// Choosing a truck: by click, by keys, or by number.
import { byId, clamp } from "../dom.js";
import { askLoaded, query, relist } from "../state/solving.js";
import { state, update, watch } from "../state/store.js";
import { rowHeight, scroller } from "./lanes.js";

/** The row that the keys last chose: the next key may come before its lane has. @type {number | undefined} */
let cursor;

/** @param {number} selected */
function select(selected) {
  cursor = undefined;
  update({ selected, closed: false });
}

/**
 * Opens a truck and scrolls to its lane, lifting a filter that hides it.
 * @param {number} truck
 */
export async function goToTruck(truck) {
  select(truck);
  const found = await askLoaded((worker) => worker.find(truck, query()));
  if (!found) return;
  update(found.news);
  if (found.row !== undefined) {
    scroller.moveTo(rowHeight() * (found.row - Math.floor(scroller.height / rowHeight() / 2)));
    byId("lanes").scrollIntoView({ block: "nearest" });
  } else if (state.filter !== "all") {
    relist({ filter: "all" });
    goToTruck(truck);
  }
}

/** @param {number} row */
async function selectRow(row) {
  cursor = row;
  const fetched = state.rows?.lanes[row - state.rows.first]?.truck;
  scroller.reveal(row * rowHeight(), (row + 1) * rowHeight());
  const truck = fetched ?? (await askLoaded((worker) => worker.truckAt(row)));
  if (truck && cursor === row) update({ selected: truck, closed: false });
}

/** @param {KeyboardEvent} event */
function move(event) {
  const { rows, selected, detail } = state;
  if (!rows?.length || event.altKey) return;
  const top = Math.ceil(scroller.offset / rowHeight());
  const page = Math.max(1, Math.floor(scroller.height / rowHeight()));
  const at = rows.lanes.findIndex((lane) => lane.truck === (selected || detail?.lane.truck));
  const open = cursor ?? (at < 0 ? -Infinity : rows.first + at);
  // When the open truck is out of sight, the keys start from the top of the view.
  const inView = open >= top - 1 && open <= top + page;
  const here = inView ? open : top;
  const step = Number(inView);
  const row = {
    ArrowDown: here + step,
    ArrowUp: here - step,
    PageDown: here + page,
    PageUp: here - page,
    Home: 0,
    End: rows.length,
    Enter: here,
  }[event.key];
  if (row === undefined) return;
  event.preventDefault();
  selectRow(clamp(row, 0, rows.length - 1));
}

export function mountSelection() {
  watch(["listed", "summary"], () => {
    cursor = undefined;
  });
  byId("lanes").addEventListener("keydown", move);
  byId("lanes").addEventListener("click", ({ target }) => {
    const lane = target instanceof Element && target.closest("[data-truck]");
    if (lane) select(Number(lane.getAttribute("data-truck")));
  });
}
