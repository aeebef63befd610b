// Saves the user's current and earlier inputs in the browser, and loads them again after a reload.
//
// Each tab saves its list of inputs in its own sessionStorage, and also copies it to localStorage, where a new tab
// finds it. For a file or a long text the list has only an id, and large-inputs.ts stores the content.
// docs/stored-formats.md describes the format.

import type { InputSource } from "../worker/sources";
import { MAX_INPUT_BYTES } from "./formats/limit";
import { fromStored, type StoredSource, toStored } from "./formats/stored-source";
import { idOf, readLarge, setRecordsInUse, writeLarge } from "./large-inputs";

const INPUTS_KEY = "trucks-and-cities";
const TAB_ID_KEY = "trucks-and-cities.tab";
const VERSION = 2;

/**
 * A text with more characters than this counts as large. The limit lets all of a tab's small texts fit in localStorage.
 */
const MAX_SMALL_TEXT_LENGTH = 200_000;
/** A tab saves at most this many inputs, including the current one. */
const MAX_INPUTS = 9;
/** At most this many of the saved inputs are large. */
const MAX_LARGE_INPUTS = 4;

/** One item of the saved list: a short text, a recipe, or the id of a large input's record. */
type Entry = Exclude<StoredSource, { file: Blob }> | { large: string };

/** Identifies this tab in the list of which tab uses which large inputs. */
let tabId = String(Math.random());
/** The JSON that this page last wrote to sessionStorage. */
let savedJson = "";
/** The large inputs of the saved list, until `saveLargeInputs` writes them. It is undefined if no write is due. */
let pendingLargeInputs: InputSource[] | undefined;

/**
 * Keeps the tab's id across reloads. The id is in sessionStorage only from the unloading of one page to the loading of
 * the next. Duplicating a tab copies its sessionStorage, and the copy must get an id of its own.
 */
function restoreTabId() {
  tabId = sessionStorage.getItem(TAB_ID_KEY) ?? tabId;
  sessionStorage.removeItem(TAB_ID_KEY);
  addEventListener("pagehide", () => sessionStorage.setItem(TAB_ID_KEY, tabId));
}

const readJson = (storage: Storage) => JSON.parse(storage.getItem(INPUTS_KEY) ?? "{}");

/** Returns this tab's saved list. A new tab has none, so it takes over the list of the tab that saved last. */
function loadEntries(): Entry[] {
  const thisTab = readJson(sessionStorage);
  const latest = readJson(localStorage);
  // Every save overwrites localStorage. So if version 1 is there, an older copy of the page saved last, and its
  // inputs come first.
  if (latest.version === 1) {
    const usersOwnEntries = (thisTab.inputs ?? []).filter((entry: StoredSource) => !entry.offered);
    return [latest.input, latest.own, ...usersOwnEntries].filter(Boolean);
  }
  const saved = [thisTab, latest].find(({ version }) => version === VERSION);
  if (saved) saveInTab(saved.inputs);
  return saved?.inputs ?? [];
}

/** Writes the list to this tab's sessionStorage. Returns whether it differs from the list that was last written. */
function saveInTab(inputs: Entry[]) {
  const json = JSON.stringify({ version: VERSION, inputs });
  if (json === savedJson) return false;
  sessionStorage.setItem(INPUTS_KEY, json);
  const recordIds = inputs.flatMap((entry) => ("large" in entry ? entry.large : []));
  setRecordsInUse(tabId, recordIds);
  savedJson = json;
  return true;
}

/** Returns the input that an entry describes, or undefined if the entry is damaged or its record is missing. */
async function sourceOf(entry: Entry): Promise<InputSource | undefined> {
  if ("large" in entry) return readLarge(entry.large).catch(() => undefined);
  return "recipe" in entry || typeof entry.text === "string" ? fromStored(entry) : undefined;
}

/**
 * Loads the input that was last shown, followed by the earlier ones. An input that could not be restored is undefined.
 * The list is empty if the browser's storage is blocked or damaged.
 */
export async function loadSavedInputs() {
  try {
    restoreTabId();
    return await Promise.all(loadEntries().map(sourceOf));
  } catch {
    return [];
  }
}

/** Returns a file's size in bytes or a text's length in characters. A recipe counts as 0. */
function sizeOf(source: InputSource) {
  if ("file" in source) return source.file.size;
  return "text" in source ? source.text.length : 0;
}

const isLarge = (source: InputSource) => "file" in source || sizeOf(source) > MAX_SMALL_TEXT_LENGTH;

/**
 * Saves as many of these inputs as the limits allow, beginning with the first, and returns those. For a large input it
 * saves only the id, so call `saveLargeInputs` afterwards. Throws if the browser refuses to store the list.
 */
export function saveInputs(sources: InputSource[]) {
  const large = sources.filter(isLarge).slice(0, MAX_LARGE_INPUTS);
  const kept = sources.filter((source) => !isLarge(source) || large.includes(source)).slice(0, MAX_INPUTS);
  const entries = kept.map((source) => (isLarge(source) ? { large: idOf(source) } : toStored(source)) as Entry);
  // An unchanged list is not copied to localStorage, so reloading a tab does not change what a new tab opens.
  if (saveInTab(entries)) {
    pendingLargeInputs = large.filter((source) => kept.includes(source) && sizeOf(source) <= MAX_INPUT_BYTES);
    localStorage.setItem(INPUTS_KEY, savedJson);
  }
  return kept;
}

/** Writes the content of the large inputs that `saveInputs` listed. It is a separate step because it is slow. */
export async function saveLargeInputs() {
  const sources = pendingLargeInputs;
  pendingLargeInputs = undefined;

  if (!sources) return;
  try {
    await writeLarge(sources);
  } catch (error) {
    // With nothing to write, the call only deletes unused records, so its failure loses no input.
    if (sources.length > 0) throw error;
  }
}
