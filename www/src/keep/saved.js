// The input that a reload brings back. docs/stored-formats.md states the format.
/** @import { Source } from "../state/store.js" */
import { createStore, del, get, set } from "idb-keyval";
import { byId, nextPaint } from "../dom.js";
import { state, watch } from "../state/store.js";

const KEY = "trucks-and-cities";
const VERSION = 1;

/**
 * A large input does not fit in localStorage, so its entry names the one record in IndexedDB.
 * @typedef {Exclude<Source, { file: Blob }> | { large: string, offered?: boolean }} Entry
 */

const database = createStore(KEY, "inputs");

/** The last input that the user brought, kept behind examples and generated ones. @type {Entry | undefined} */
let own;
/** The large input that the entries name, and whether it is written. @type {Large | undefined} */
let large;
/** @typedef {{ id: string, source: WeakRef<Source>, written: boolean }} Large */

/** @param {string} words */
function warn(words) {
  byId("unsaved").textContent = words;
}

/** @type {(entry?: Entry) => Promise<Source | undefined>} */
async function sourceOf(entry) {
  if (!entry) return;
  if (!("large" in entry)) return "recipe" in entry || typeof entry.text === "string" ? entry : undefined;
  const record = await get("large", database);
  if (record?.id !== entry.large) return;
  large = { id: record.id, source: new WeakRef(record.source), written: true };
  return record.source;
}

/** @returns {Promise<{ input?: Source, before?: Source, lost?: boolean }>} The input, and the user's own before it. */
export async function loadSaved() {
  try {
    const saved = JSON.parse(localStorage.getItem(KEY) ?? "{}");
    if (saved.version !== VERSION) return {};
    own = saved.input.offered ? saved.own : saved.input;
    const input = await sourceOf(saved.input);
    return { input, before: await sourceOf(saved.own), lost: !input };
  } catch {
    return {};
  }
}

/** @param {() => unknown} write */
async function attempt(write) {
  try {
    await write();
  } catch {
    warn("The browser's storage is full or blocked, so a reload will lose this input.");
  }
}

/** @type {(source: Source) => Entry} */
function entryOf(source) {
  if ("recipe" in source || ("text" in source && !state.partial)) return source;
  if (large?.source.deref() !== source)
    large = { id: String(Math.random()), source: new WeakRef(source), written: false };
  return { large: large.id, offered: source.offered };
}

function saveEntry() {
  // The address bar keeps a link's input, and the user's own stays saved.
  if (state.link) return;
  const input = entryOf(state.source);
  if (!input.offered) own = input;
  warn("");
  attempt(() =>
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, input, own: input.offered ? own : undefined })),
  );
  if (large && ![input, own].some((entry) => entry && "large" in entry)) {
    large = undefined;
    attempt(() => del("large", database));
  }
}

/** Once it is on the screen, and unless it was refused unread: it may be gigabytes. */
function saveLarge() {
  const { source, summary, refusal } = state;
  if (large?.source.deref() !== source || large.written || !(summary || refusal?.place)) return;
  large.written = true;
  const { id } = large;
  nextPaint().then(() => attempt(() => set("large", { id, source }, database)));
}

export function mountSaved() {
  watch(["source"], saveEntry);
  watch(["summary", "refusal"], saveLarge);
}
