// Saves a tab's Undo history in its own sessionStorage, where no other tab can change it, and loads it after a reload.
// A new tab starts from a list in localStorage, which has the inputs that any tab has shown. For a large input a list has
// only an id, and large-inputs.ts stores the content. docs/stored-formats.md describes the format.
import type { InputSource } from "../worker/sources";
import { isBlank, isLarge, type ListedSource, withinLimits } from "./entry-limits";
import { announceShown, idOf, MAX_RECORDS, readLarge, writeLarge } from "./large-inputs";

const KEY = "trucks-and-cities";
/** An exported page of an earlier release would overwrite a list that it cannot read, so this list has a key of its own. */
const SHARED_KEY = "trucks-and-cities.shared";
const VERSION = 3;
/** The last inputs of this many tabs stay longer than other inputs. */
const MAX_TABS = 20;

/** `input` is an id that the entries of one input share. In the shared list, the entry that a tab showed last names that `tab`. */
type Entry<Source = ListedSource> = { source: Source; input?: unknown; tab?: string };
/** The entries are oldest first, and the one at `position` is shown. `link` is a link to it that was in the address bar. */
type List<Source = ListedSource> = { entries: Entry<Source>[]; position: number; link?: string; tab?: string };
export type SavedHistory = List<InputSource> & { isShownLost?: boolean };

let tab = String(Math.random());

/** The frames of one tab share its sessionStorage. So a frame adds its place in the page to its key, as in ".frame0". */
function frameSuffix(frame: Window = window): string {
  if (frame.parent === frame) return "";
  const siblings = Array.from({ length: frame.parent.length }, (_, index) => frame.parent[index]);
  return `${frameSuffix(frame.parent)}.frame${siblings.indexOf(frame)}`;
}

/** Converts an entry of version 1 or 2. A generated input stayed in those lists, even if it was `offered` as an example. */
const upgradeEntry = ({ offered, owner: _, ...source }: { offered?: boolean; owner?: string }) => ({
  source: { ...source, isExample: (offered && !("recipe" in source)) || undefined },
});

const isWhole = ({ source }: Entry) =>
  "large" in source || "recipe" in source || ("text" in source && typeof source.text === "string");

/** Reads a list of any known version. The result is undefined if there is none, or if it is damaged. */
function readList(storage: Storage, key: string): (List & { version: number }) | undefined {
  const json = storage.getItem(key);
  // Letting `JSON.parse` throw for a missing list would make the page open about 20 ms later.
  if (json === null) return;
  try {
    const { version, input, own, inputs = [input, own], ...list } = JSON.parse(json);
    const entries: Entry[] = version === VERSION ? list.entries : inputs.filter(Boolean).map(upgradeEntry).reverse();
    if (entries.every(isWhole)) return { version, position: entries.length - 1, ...list, entries };
  } catch {}
}

const writeList = (storage: Storage, key: string, list: Partial<List>) =>
  storage.setItem(key, JSON.stringify({ ...list, version: VERSION }));

const isSame = (a?: Entry, b?: Entry) => JSON.stringify(a?.source) === JSON.stringify(b?.source);
const lastOfTabs = (entries: Entry[]) => entries.filter(({ tab }) => tab).slice(-MAX_TABS);

/** Returns what all tabs have saved, with the `latest` entry last. An example or a blank text stays only in that place. */
function sharedEntries(...latest: Entry[]) {
  const all = [...[SHARED_KEY, KEY].flatMap((key) => readList(localStorage, key)?.entries ?? []), ...latest];
  return all.filter((entry) => entry === all.at(-1) || !(entry.source.isExample || isBlank(entry.source)));
}

function addToSharedList(shown: Entry) {
  const latest = { ...shown, tab };
  const isEarlierEdit = (old: Entry) => old.tab === tab && old.input === shown.input && old.source.isEdited;
  const isReplaced = (old: Entry) => isSame(old, shown) || (shown.source.isEdited && isEarlierEdit(old));
  const others = sharedEntries(latest).filter((old) => !isReplaced(old));
  const all = [...others.map((old) => (old.tab === tab ? { ...old, tab: undefined } : old)), latest];
  writeList(localStorage, SHARED_KEY, { entries: withinLimits(all, lastOfTabs(all), { maxLarge: MAX_RECORDS }) });
  localStorage.removeItem(KEY);
}

function ownList(): List {
  // Earlier releases saved a frame's list under the tab's key.
  const own = readList(sessionStorage, KEY + frameSuffix()) ?? readList(sessionStorage, KEY);
  // Version 1 has no list for each tab. If it is there, an older copy of the page saved last.
  if (own?.entries.length && readList(localStorage, KEY)?.version !== 1) return own;
  const shared = sharedEntries();
  const entries = withinLimits(shared, shared.slice(-1));
  return { entries, position: entries.length - 1 };
}

/** Returns the entry with its content, or no entry if its record is lost. */
async function loadEntry({ source: listed, input }: Entry) {
  const source = "large" in listed ? await readLarge(listed.large).catch(() => undefined) : listed;
  return source ? [{ source, input }] : [];
}

/** If the shown entry's record is lost, the entry before it is shown. With blocked storage, the history is empty. */
export async function loadHistory(): Promise<SavedHistory> {
  try {
    const list = ownList();
    tab = list.tab ?? tab;
    writeList(sessionStorage, KEY + frameSuffix(), { ...list, tab });
    const loaded = await Promise.all(list.entries.map(loadEntry));
    const position = Math.max(0, loaded.slice(0, list.position + 1).flat().length - 1);
    const isShownLost = loaded[list.position]?.length === 0;
    return { entries: loaded.flat(), position, link: isShownLost ? undefined : list.link, isShownLost };
  } catch {
    // The next save fails in the same way, and tells the user.
    return { entries: [], position: 0 };
  }
}

/** Throws if the browser refuses to store a list. Writing the large inputs is slow, so it returns a function for that. */
export function saveHistory(history: (Entry<InputSource> & { input: object })[], position: number, link?: string) {
  const kept = withinLimits(history, [history[position]]);
  const entries = kept.map(({ source, input }) => ({
    source: isLarge(source) ? { large: idOf(source) } : source,
    input: idOf(input),
  }));
  const list = { entries, position: kept.indexOf(history[position]), link, tab };
  const before = readList(sessionStorage, KEY + frameSuffix());
  announceShown(history[position].source);
  writeList(sessionStorage, KEY + frameSuffix(), list);
  // Opening or reloading a tab must not change what a new tab opens.
  if (!isSame(before?.entries[before.position], entries[list.position])) addToSharedList(entries[list.position]);

  return function saveLargeInputs() {
    const shared = sharedEntries();
    const leastWantedFirst = [...shared, ...entries, ...lastOfTabs(shared), entries[list.position]];
    const wantedIds = leastWantedFirst.reverse().flatMap(({ source }) => ("large" in source ? source.large : []));
    return writeLarge(kept.map(({ source }) => source).filter(isLarge), wantedIds);
  };
}
