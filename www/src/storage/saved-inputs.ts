// Saves the user's current and earlier inputs in the browser, and loads them again after a reload.
//
// Each tab has a list of inputs in its own sessionStorage. All tabs share one more list in localStorage, which a new tab
// starts from. Saving puts one input at the front of both lists and keeps the rest, so no tab erases another's inputs.
// For a file or a long text a list has only an id, and large-inputs.ts stores the content. docs/stored-formats.md
// describes the format.

import type { InputSource } from "../worker/sources";
import { MAX_INPUT_BYTES } from "./formats/limit";
import { fromStored, type StoredSource, toStored } from "./formats/stored-source";
import { idOf, readLarge, setRecordsInUse, writeLarge } from "./large-inputs";

const INPUTS_KEY = "trucks-and-cities";
const VERSION = 2;

/** A text with more characters than this counts as large. */
const MAX_SMALL_TEXT_LENGTH = 200_000;
/** A list has at most this many inputs, including the current one. */
const MAX_INPUTS = 20;
/** At most this many of them are large. */
const MAX_LARGE_INPUTS = 4;
/** The small texts of a list have at most this many characters together, so that they fit in localStorage. */
const MAX_TOTAL_TEXT_LENGTH = 1_800_000;

/** One item of a list: a short text, a recipe, or the id of a large input's record. Edits of one input share an `owner`. */
type Entry = (Exclude<StoredSource, { file: Blob }> | { large: string; offered?: boolean }) & { owner?: string };

/** Identifies this tab in the list of which tab uses which large inputs. */
let tabId = String(Math.random());

/** The frames of one tab share its sessionStorage. So a frame adds its place in the page to its keys, as in ".frame0". */
function frameSuffix(frame: Window = window): string {
  if (frame.parent === frame) return "";
  const siblings = Array.from({ length: frame.parent.length }, (_, index) => frame.parent[index]);
  return `${frameSuffix(frame.parent)}.frame${siblings.indexOf(frame)}`;
}

const ownKey = () => INPUTS_KEY + frameSuffix();

/**
 * Keeps the tab's id across reloads. The id is in sessionStorage only from the unloading of one page to the loading of
 * the next. Duplicating a tab copies its sessionStorage, and the copy must get an id of its own.
 */
function restoreTabId() {
  const key = `${ownKey()}.tab`;
  tabId = sessionStorage.getItem(key) ?? tabId;
  sessionStorage.removeItem(key);
  addEventListener("pagehide", () => sessionStorage.setItem(key, tabId));
}

/** Reads a list of any known version. `entries` is undefined if there is none, or if it is damaged. */
function readList(storage: Storage, key: string): { version?: number; entries?: Entry[] } {
  const json = storage.getItem(key);
  try {
    const { version, inputs, input, own } = JSON.parse(json ?? "{}");
    if (version === 1) return { version, entries: [input, own].filter(Boolean) };
    return version === VERSION ? { version, entries: inputs.filter(Boolean) } : {};
  } catch {
    return {};
  }
}

const writeList = (storage: Storage, key: string, inputs: Entry[]) =>
  storage.setItem(key, JSON.stringify({ version: VERSION, inputs }));

function writeOwnList(entries: Entry[]) {
  writeList(sessionStorage, ownKey(), entries);
  setRecordsInUse(
    tabId,
    entries.flatMap((entry) => ("large" in entry ? entry.large : [])),
  );
}

/** Returns this tab's list. A new tab has none, so it starts from the shared list. */
function loadEntries(): Entry[] {
  // Earlier releases saved a frame's list under the tab's key.
  const own = readList(sessionStorage, ownKey()).entries ?? readList(sessionStorage, INPUTS_KEY).entries;
  const { version, entries: shared = [] } = readList(localStorage, INPUTS_KEY);
  // If version 1 is there, an older copy of the page saved last, so its inputs come first.
  if (version !== 1) return own ?? shared;
  writeList(localStorage, INPUTS_KEY, shared);
  return [...shared, ...(own ?? []).filter(isWorthKeeping)];
}

/** Returns the input that an entry describes, or undefined if the entry is damaged or its record is missing. */
async function sourceOf({ owner: _, ...entry }: Entry): Promise<InputSource | undefined> {
  if ("large" in entry) return readLarge(entry.large).catch(() => undefined);
  return "recipe" in entry || typeof entry.text === "string" ? fromStored(entry) : undefined;
}

/**
 * Loads the input that was last shown, followed by the earlier ones. An input that could not be restored is undefined.
 * The list is empty if the browser's storage is blocked or damaged.
 */
export async function loadSavedInputs(): Promise<(InputSource | undefined)[]> {
  let entries: Entry[] = [];
  try {
    restoreTabId();
    entries = loadEntries();
    writeOwnList(entries);
  } catch {
    // The next save fails in the same way, and tells the user.
  }
  return Promise.all(entries.map(sourceOf)).catch(() => []);
}

export const isLarge = (source: InputSource) =>
  "file" in source || ("text" in source && source.text.length > MAX_SMALL_TEXT_LENGTH);

function contentOf(entry: Entry) {
  if ("large" in entry) return entry.large;
  return "recipe" in entry ? JSON.stringify(entry.recipe) : entry.text;
}

/** An example or a blank text is saved only while it is shown. */
const isWorthKeeping = (entry: Entry) => "recipe" in entry || (!entry.offered && /\S/.test(contentOf(entry)));

/** Puts an entry at the front of a list, in place of its earlier versions and copies, and applies the limits. */
function withLatest(latest: Entry, list: Entry[]) {
  const isReplaced = (entry: Entry) =>
    entry.owner === latest.owner || (contentOf(entry) === contentOf(latest) && isWorthKeeping(latest));
  const all = [latest, ...list.filter((entry) => isWorthKeeping(entry) && !isReplaced(entry))];
  let largeCount = 0;
  let textLength = 0;
  function fits(entry: Entry) {
    if ("large" in entry) return ++largeCount <= MAX_LARGE_INPUTS;
    textLength += contentOf(entry)?.length ?? 0;
    return textLength <= MAX_TOTAL_TEXT_LENGTH;
  }
  return all.filter(fits).slice(0, MAX_INPUTS);
}

/**
 * Saves a source as the latest input. It replaces the source that was last saved with the same `owner`, so typing does
 * not fill the lists. For a large input it saves only the id, so call `saveLargeInput` afterwards. Throws if the browser
 * refuses to store a list.
 */
export function saveInput(source: InputSource, owner: object) {
  const entry = { ...(isLarge(source) ? { large: idOf(source) } : toStored(source)), owner: idOf(owner) } as Entry;
  const { entries: own = [] } = readList(sessionStorage, ownKey());
  const { entries: shared = [] } = readList(localStorage, INPUTS_KEY);
  // Reloading a tab must not change what a new tab opens.
  const isUnchanged = own[0] && contentOf(own[0]) === contentOf(entry) && !own[0].offered === !entry.offered;
  if (isUnchanged) return;
  writeOwnList(withLatest(entry, own));
  writeList(localStorage, INPUTS_KEY, withLatest(entry, shared));
}

/** Writes the content of a source if it is large. This is a separate step because it is slow. */
export async function saveLargeInput(source: InputSource) {
  const isTooLarge = "file" in source && source.file.size > MAX_INPUT_BYTES;
  if (isLarge(source) && !isTooLarge) await writeLarge(source);
}
