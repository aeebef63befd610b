// Saves files and long texts in IndexedDB, because they do not fit in localStorage. Each input is one record.
//
// All tabs share the database. A list in localStorage says which records each tab uses, and the records that are not on
// that list are deleted. docs/stored-formats.md describes the formats.

import { createStore, delMany, get, keys, set } from "idb-keyval";
import type { InputSource } from "../worker/sources";
import { fromStored, toStored } from "./formats/stored-source";

const TAB_USAGE_KEY = "trucks-and-cities.holders";
/**
 * At most this many records are kept. A page cannot tell when a tab has been closed for good, so the records of the
 * tabs that were used longest ago are deleted first.
 */
const MAX_RECORDS = 8;
/** The list of tabs is cut to this length, so that it cannot grow for ever. */
const MAX_TABS = 100;
/** Version 1 of the format had only one record, under this key. */
const VERSION_1_RECORD_KEY = "large";

/** The ids of the records that one tab uses. The tab's latest input comes first. */
type TabUsage = { tab: string; ids: string[] };

const database = createStore("trucks-and-cities", "inputs");

const recordIds: WeakMap<object, string> = new WeakMap();

/** Returns the id of an object, such as a source's record. An object that has no id yet gets a random one. */
export function idOf(source: object) {
  const id = recordIds.get(source) ?? String(Math.random());
  recordIds.set(source, id);
  return id;
}

/** Reads the input with this id. Returns undefined if its record was deleted or never written. */
export async function readLarge(id: string): Promise<InputSource | undefined> {
  // A record holds its own id, so a record of version 1 is used only if it is the one that was asked for.
  const record = (await get(id, database)) ?? (await get(VERSION_1_RECORD_KEY, database));
  if ((record?.id ?? record?.bytesOf) !== id) return;
  const source = fromStored(record.bytes ? { ...record.source, file: new Blob([record.bytes]) } : record.source);
  recordIds.set(source, id);
  return source;
}

async function writeRecord(source: InputSource) {
  const id = idOf(source);
  const stored = toStored(source);
  try {
    await set(id, { id, source: stored }, database);
  } catch (error) {
    if (!("file" in stored)) throw error;
    // In a private window, WebKit refuses to store a Blob, but it does store the same bytes as an ArrayBuffer.
    const { file, ...rest } = stored;
    await set(id, { bytesOf: id, source: rest, bytes: await file.arrayBuffer() }, database);
  }
}

/** Returns the records that each tab uses. The tab that saved last comes first. */
const readTabUsage = (): TabUsage[] => JSON.parse(localStorage.getItem(TAB_USAGE_KEY) ?? "[]");

/** Notes which records a tab now uses. If all tabs together use too many, the least important ones leave the list. */
export function setRecordsInUse(tab: string, usedIds: string[]) {
  const otherTabs = readTabUsage().filter((usage) => usage.tab !== tab);
  // This tab's records matter most, then each other tab's latest input, and then the other tabs' undo history.
  const latestOfOtherTabs = otherTabs.flatMap(({ ids }) => ids.slice(0, 1));
  const allOfOtherTabs = otherTabs.flatMap(({ ids }) => ids);
  const idsByPriority = new Set([...usedIds, ...latestOfOtherTabs, ...allOfOtherTabs]);
  const keptIds = [...idsByPriority].slice(0, MAX_RECORDS);

  const tabs = [{ tab, ids: usedIds }, ...otherTabs]
    .map((usage) => ({ tab: usage.tab, ids: usage.ids.filter((id) => keptIds.includes(id)) }))
    .filter(({ ids }) => ids.length > 0);
  localStorage.setItem(TAB_USAGE_KEY, JSON.stringify(tabs.slice(0, MAX_TABS)));
}

/** Writes a record for an input, unless it has one. Then deletes the records that no tab uses. */
export async function writeLarge(source: InputSource) {
  const storedIds = await keys(database);
  if (!storedIds.includes(idOf(source))) await writeRecord(source);
  const usedIds = readTabUsage().flatMap(({ ids }) => ids);
  const unusedIds = storedIds.filter((id) => !usedIds.includes(String(id)));
  await delMany(unusedIds, database);
}
