// The only code that touches the wasm module. Every call is synchronous, so calls finish in the order sent.
/** @import { Query, Source, State } from "../state/store.js" */
/** @import { Refusal } from "../../pkg/trucks.js" */
import { expose } from "comlink";
import { edit, initSync, Session } from "../../pkg/trucks.js";
import wasmUrl from "../../pkg/trucks_bg.wasm?url&inline";
import { bytesOf, preview } from "./sources.js";

// Decoded by hand because fetching, even a data: URL, is refused on file://.
const wasm = atob(wasmUrl.slice(wasmUrl.indexOf(",") + 1));
const { memory } = initSync({ module: new Uint8Array(wasm.length).map((_, at) => wasm.charCodeAt(at)) });
// For whoever looks for a leak: no profiler shows this memory by name.
Object.assign(globalThis, { wasmMemory: memory });

/** @type {Session | undefined} */
let session;
/** The query that the page has the answers to. @type {Query | undefined} */
let answered;
/** How many rows the list has. */
let length = 0;

/**
 * What the page lacks to show this query.
 * @param {Query} query
 * @returns {Partial<State>}
 */
function view(query) {
  if (!session) return {};
  /** @type {Partial<State>} */
  const news = {};
  /** @param {(keyof Query)[]} keys */
  const changed = (...keys) => keys.some((key) => !answered || query[key] !== answered[key]);
  if (!answered) news.summary = session.summary();
  if (changed("tried")) news.trial = session.tryTank(query.tried ?? "");
  if (changed("selected", "tried")) news.detail = session.detail(query.selected);
  if (changed("selected", "panel")) news.walk = query.panel === "walk" ? session.walk(query.selected) : undefined;
  const relisted = changed("order", "filter", "city") || (query.filter === "stranded" && changed("tried"));
  if (relisted) length = session.list(query.order, query.filter, query.city);
  if (relisted || changed("first", "count", "tried")) {
    news.rows = { length, first: query.first, lanes: session.lanes(query.first, query.count) };
  }
  answered = query;
  return news;
}

const api = {
  view,
  preview,
  edit,
  smallTest: (/** @type {number} */ truck) => session?.smallTest(truck),
  /** @type {Session["gauge"]} */
  gauge: (truck, leg, share) => session?.gauge(truck, leg, share),
  advance: () => session?.advance(),
  census: () => session?.census(),
  truckAt: (/** @type {number} */ row) => session?.truckAt(row),

  /** @type {(truck: number, query: Query) => { news: Partial<State>, row?: number }} */
  find: (truck, query) => ({ news: view(query), row: session?.rowOf(truck) }),

  /** Holds a lock for life, so that the page can tell when that ends. @type {(name: string) => Promise<void>} */
  holdLock: (name) =>
    new Promise((held) => {
      navigator.locks?.request(name, () => new Promise(() => held())).catch(() => {});
    }),

  /**
   * Replaces the problem.
   * @param {Source} source
   * @param {Query} query
   * @returns {Partial<State>}
   */
  load(source, query) {
    session?.free();
    session = answered = undefined;
    try {
      const bytes = bytesOf(source);
      session = new Session(bytes);
      return { status: "solved", bytes: bytes.length, ...view(query) };
    } catch (thrown) {
      if (thrown instanceof Error) throw thrown;
      return { status: "refused", refusal: /** @type {Refusal} */ (thrown) };
    }
  },
};

/** @typedef {typeof api} Api */
expose(api);
