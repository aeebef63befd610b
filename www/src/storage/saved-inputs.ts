// The inputs that a reload brings back: each tab's own, and for a new tab the latest.
// docs/stored-formats.md states the format.

import type { InputSource } from "../worker/sources";
import { MAX_INPUT_BYTES } from "./formats/limit";
import { fromStored, type StoredSource, toStored } from "./formats/stored-source";
import { hold, idOf, readLarge, writeLarge } from "./large-inputs";

const KEY = "trucks-and-cities";
const TAB_KEY = "trucks-and-cities.tab";
const VERSION = 2;

/** In characters, so that a tab's texts together fit in localStorage. */
const LONGEST_TEXT = 200_000;
const [MOST_INPUTS, MOST_LARGE] = [9, 4];

export type Entry = Exclude<StoredSource, { file: Blob }> | { large: string };

let tab = String(Math.random());
/** What the tab's storage holds, as JSON. */
let stored = "";
/** The large inputs that it names, until they are written. */
let unwritten: InputSource[] | undefined;

/** The name is stored only between two pages, or a duplicate of the tab would have it too. */
function keepTabName() {
  tab = sessionStorage.getItem(TAB_KEY) ?? tab;
  sessionStorage.removeItem(TAB_KEY);
  addEventListener("pagehide", () => sessionStorage.setItem(TAB_KEY, tab));
}

function storedEntries(): Entry[] {
  const [own, latest] = [sessionStorage, localStorage].map((storage) => JSON.parse(storage.getItem(KEY) ?? "{}"));
  // A page of version 1 has saved since this one did, if this one ever did.
  if (latest.version === 1) {
    const typedHere = (own.inputs ?? []).filter((entry: StoredSource) => !entry.offered);
    return [latest.input, latest.own, ...typedHere].filter(Boolean);
  }
  const saved = [own, latest].find(({ version }) => version === VERSION);
  if (saved) storeInTab(saved.inputs);
  return saved?.inputs ?? [];
}

function storeInTab(inputs: Entry[]) {
  const json = JSON.stringify({ version: VERSION, inputs });
  if (json === stored) return false;
  sessionStorage.setItem(KEY, json);
  hold(
    tab,
    inputs.flatMap((entry) => ("large" in entry ? entry.large : [])),
  );
  stored = json;
  return true;
}

async function sourceOf(entry: Entry): Promise<InputSource | undefined> {
  if ("large" in entry) return readLarge(entry.large).catch(() => undefined);
  return "recipe" in entry || typeof entry.text === "string" ? fromStored(entry) : undefined;
}

/** The input that was shown, then the earlier ones. One that is lost is undefined. */
export async function loadSavedInputs() {
  try {
    keepTabName();
    return await Promise.all(storedEntries().map(sourceOf));
  } catch {
    return [];
  }
}

const sizeOf = (source: InputSource) =>
  "file" in source ? source.file.size : "text" in source ? source.text.length : 0;
const isLarge = (source: InputSource) => "file" in source || sizeOf(source) > LONGEST_TEXT;

/** Saves as many of these as there is room for, from the first, and returns them. */
export function saveInputs(sources: InputSource[]) {
  const large = sources.filter(isLarge).slice(0, MOST_LARGE);
  const kept = sources.filter((source) => !isLarge(source) || large.includes(source)).slice(0, MOST_INPUTS);
  const entries = kept.map((source) => (isLarge(source) ? { large: idOf(source) } : toStored(source)) as Entry);
  // A mere reload does not make a tab's input the latest.
  if (storeInTab(entries)) {
    unwritten = large.filter((source) => kept.includes(source) && sizeOf(source) <= MAX_INPUT_BYTES);
    localStorage.setItem(KEY, stored);
  }
  return kept;
}

/** The slow half of saving: the content of the large ones. */
export async function saveLargeInputs() {
  const sources = unwritten;
  unwritten = undefined;
  // With nothing to write this only tidies up, and a failure loses nothing.
  if (sources) await writeLarge(sources).catch((error) => sources.length > 0 && Promise.reject(error));
}
