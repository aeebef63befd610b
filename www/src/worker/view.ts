// The page asks one question, the query, and gets all that it shows in one answer, so the parts always agree.
import type * as Rust from "../../pkg/trucks.js";

/** The filter "passing" means `city`, and the filter "bound" the stretch from there to `lastCity`. */
export type ListOptions = { order: Rust.Order; filter: Rust.Show; city: number; lastCity: number };

/** What the user wants to see of the problem. */
export type Query = {
  listOptions: ListOptions;
  /** The first row to fetch, and how many. */
  window: [first: number, count: number];
  /** The open truck, or 0 for whichever decides the tank. */
  selectedTruck: number;
  /** The truck whose row is wanted. */
  scrollTarget?: number;
  triedTank?: string;
  /** How far Drive has come, in legs: 1.5 is halfway along the second. */
  legsDriven?: number;
  /** Whether every truck is solved, which a list may have been waiting for. */
  allSolved: boolean;
};

export type Results = {
  summary?: Rust.Summary;
  diagnosis?: string[];
  /** The list's length, and a part of it. While it waits for every need, only its first `ready` rows are right. */
  rows?: { length: number; first: number; lanes: Rust.Lane[]; ready?: number };
  /** The sought truck, once it is known for certain where it is listed, or that it is not. */
  found?: { truck: number; row?: number };
  /** The first deciding truck, with the tried tank. */
  decider?: Rust.Lane;
  detail?: Rust.Detail;
  trial?: Rust.Trial;
  /** The moment of the trip that Drive shows. A truck that cannot leave has no leg to be on. */
  gauge?: Partial<Rust.Gauge> & { driven: number; leg: number };
  truckStats?: Rust.TruckStats;
};

function gaugeOf(session: Rust.Session, { selectedTruck: selected, legsDriven: driven }: Query) {
  if (driven === undefined) return;
  const leg = Math.max(0, Math.ceil(driven) - 1);
  return { driven, leg, ...session.gauge(selected, leg, driven - leg) };
}

/** A function that gives what the page still lacks to show a query. */
export function viewerOf(session: Rust.Session) {
  let answered: Query | undefined;
  let ready: number | undefined;

  function find(truck: number) {
    const row = session.rowOf(truck);
    // Past its ready rows a waiting list only stands in, and the truck will not stay where it is now.
    if (ready === undefined || (row !== undefined && row < ready)) return { truck, row };
  }

  return (query: Query): Results => {
    const changed = (...keys: (keyof Query)[]) =>
      keys.some((key) => !answered || JSON.stringify(query[key]) !== JSON.stringify(answered[key]));
    const {
      listOptions: listing,
      window,
      selectedTruck: selected,
      scrollTarget: sought,
      triedTank: tried = "",
    } = query;
    const news: Results = answered ? {} : { summary: session.summary(), diagnosis: session.diagnosis() };
    if (changed("triedTank")) Object.assign(news, { trial: session.tryTank(tried), decider: session.lane(0) });
    if (changed("selectedTruck", "triedTank")) news.detail = session.detail(selected);
    if (changed("selectedTruck", "triedTank", "legsDriven")) news.gauge = gaugeOf(session, query);

    const waited = ready !== undefined && changed("allSolved");
    const relisted = changed("listOptions") || (listing.filter === "stranded" && changed("triedTank")) || waited;
    if (relisted) ready = session.list(listing.order, listing.filter, listing.city, listing.lastCity);
    if (relisted || changed("window", "triedTank"))
      news.rows = { length: session.rows(), first: window[0], lanes: session.lanes(...window), ready };
    answered = query;
    return { ...news, found: sought ? find(sought) : undefined };
  };
}
