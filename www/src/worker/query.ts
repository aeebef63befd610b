// Answers the page's queries about the loaded problem. This code runs in the worker.
//
// The page describes all that it wants to show in one `Query`, and gets one `Results` object back. Because the parts
// arrive together, the page never shows parts that belong to different states.

import type * as Rust from "../../pkg/trucks.js";

/** How the list of trucks is sorted and filtered. The filter "passing" uses `city`. */
export type ListOptions = { order: Rust.Order; filter: Rust.Show; city: number };

/** What the user wants to see of the problem. */
export type Query = {
  listOptions: ListOptions;
  rowRange: [first: number, count: number];
  /** The number of the truck whose card is open. 0 means the first deciding truck. */
  selectedTruck: number;
  /** The truck that the page wants to scroll to, and whose row it therefore needs. */
  scrollTarget?: number;
  /** The text in the field "Try a tank". */
  triedTank?: string;
  /** How far the animation "Drive" has come, in legs. For example, 1.5 is halfway along the second leg. */
  legsDriven?: number;
  /** Whether every truck is solved. When this changes, a list that was incomplete is built again. */
  allSolved: boolean;
};

/** The reply to a query. A key is left out if its value is the same as for the previous query, except for `scrollTargetRow`. */
export type Results = {
  /** The answer, and the facts about the whole input. */
  summary?: Rust.Summary;
  /** The lines about the failure, if the input is a pasted report of `trucks stress`. */
  diagnosis?: string[];
  /** What is known once every truck is solved. */
  allNeeds?: Rust.AllNeeds;
  /**
   * The list's `length`, and the `lanes` of the requested rows, from row `first`. `ready` is set while the list waits
   * for unsolved trucks: only that many of its first rows are right, and the others are placeholders.
   */
  rows?: { length: number; first: number; lanes: Rust.Lane[]; ready?: number };
  /** The row of the query's `scrollTarget`, once it is certain. `row` is absent if the truck is not in the list. */
  scrollTargetRow?: { truck: number; row?: number };
  /** The lane of the first deciding truck, with the tried tank. */
  decider?: Rust.Lane;
  /** What the card of the selected truck shows. */
  detail?: Rust.Detail;
  /** The result of "Try a tank". */
  trial?: Rust.Trial;
  /**
   * The selected truck's position and fuel in the animation "Drive". `driven` repeats the query's `legsDriven`, and
   * `leg` counts from 0. The position and the fuel are absent if the truck cannot leave its start.
   */
  gauge?: Partial<Rust.Gauge> & { driven: number; leg: number };
};

/** `Session` takes this truck number to mean the first deciding truck. */
const FIRST_DECIDING_TRUCK = 0;
/** Up to this many trucks are all solved for the first reply, so that the page does not flicker during a drag. */
const MAX_TRUCKS_SOLVED_AT_ONCE = 1000;

function gaugeOf(session: Rust.Session, { selectedTruck, legsDriven }: Query) {
  if (legsDriven === undefined) return;
  // A whole number means the end of a leg, before the refuel, and not the start of the next leg.
  const leg = Math.max(0, Math.ceil(legsDriven) - 1);
  return { driven: legsDriven, leg, ...session.gauge(selectedTruck, leg, legsDriven - leg) };
}

/** Returns a function that answers queries. It remembers the previous query, and computes only what has changed. */
export function createQueryHandler(session: Rust.Session, isEdited: boolean) {
  let previousQuery: Query | undefined;
  /** How many of the list's first rows are right. It is undefined when the whole list is right. */
  let readyRows: number | undefined;

  /** Finds a truck in the list. Returns undefined if its row may still change, because the list is incomplete. */
  function findRow(truck: number) {
    const row = session.rowOf(truck);
    const isCertain = readyRows === undefined || (row !== undefined && row < readyRows);
    return isCertain ? { truck, row } : undefined;
  }

  return (query: Query): Results => {
    const changed = (...keys: (keyof Query)[]) =>
      keys.some((key) => !previousQuery || JSON.stringify(query[key]) !== JSON.stringify(previousQuery[key]));
    const results: Results = {};

    if (!previousQuery) {
      results.summary = session.summary(isEdited);
      results.diagnosis = session.diagnosis();
    }
    const hasFewTrucks = results.summary && results.summary.trucks <= MAX_TRUCKS_SOLVED_AT_ONCE;
    if (hasFewTrucks || (query.allSolved && changed("allSolved"))) results.allNeeds = session.allNeeds();
    // This step comes before the others, because they use the tank that `tryTank` sets.
    if (changed("triedTank")) {
      results.trial = session.tryTank(query.triedTank ?? "");
      results.decider = session.lane(FIRST_DECIDING_TRUCK);
    }
    if (changed("selectedTruck", "triedTank")) results.detail = session.detail(query.selectedTruck);
    if (changed("selectedTruck", "triedTank", "legsDriven")) results.gauge = gaugeOf(session, query);

    const { order, filter, city } = query.listOptions;
    const strandedTrucksChanged = filter === "stranded" && changed("triedTank");
    const canCompleteList = readyRows !== undefined && changed("allSolved");
    const mustRebuildList = changed("listOptions") || strandedTrucksChanged || canCompleteList;
    if (mustRebuildList) readyRows = session.list(order, filter, city);
    if (mustRebuildList || changed("rowRange", "triedTank")) {
      const [first, count] = query.rowRange;
      results.rows = { length: session.rows(), first, lanes: session.lanes(first, count), ready: readyRows };
    }

    results.scrollTargetRow = query.scrollTarget ? findRow(query.scrollTarget) : undefined;
    previousQuery = query;
    return results;
  };
}
