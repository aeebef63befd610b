// The only code that touches the wasm module. Every call is synchronous, so calls finish in the order sent.
/** @import { Query, Source, State } from "../state/store.js" */
/** @import { Refusal } from "../../pkg/trucks.js" */
import { expose } from "comlink";
import { initSync, Session } from "../../pkg/trucks.js";
import wasmUrl from "../../pkg/trucks_bg.wasm?url&inline";
import { bytesOf, preview } from "./sources.js";

// Decoded by hand because fetching, even a data: URL, is refused on file://.
const wasm = atob(wasmUrl.slice(wasmUrl.indexOf(",") + 1));
initSync({ module: new Uint8Array(wasm.length).map((_, at) => wasm.charCodeAt(at)) });

/** @type {Session | undefined} */
let session;
/** The query that the page has the answers to. @type {Query | undefined} */
let answered;

/**
 * What the page lacks to show this query.
 * @param {Query} query
 * @returns {Partial<State>}
 */
function view(query) {
  if (!session) return {};
  /** @type {Partial<State>} */
  const news = {};
  if (!answered) news.summary = session.summary();
  news.rows = { first: query.first, lanes: session.lanes(query.first, query.count) };
  answered = query;
  return news;
}

const api = {
  view,
  preview,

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
