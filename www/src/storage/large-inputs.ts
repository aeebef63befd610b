// Inputs too large for localStorage: one record each in IndexedDB, for as long as a tab holds it.

import { createStore, delMany, get, keys, set } from "idb-keyval";
import type { InputSource } from "../worker/sources";
import { fromStored, toStored } from "./formats/stored-source";

const HOLDERS = "trucks-and-cities.holders";
/** No tab says when it is closed, so the records of those used longest ago make room. */
const MOST_RECORDS = 8;

const database = createStore("trucks-and-cities", "inputs");

const ids: WeakMap<InputSource, string> = new WeakMap();

export function idOf(source: InputSource) {
  const id = ids.get(source) ?? String(Math.random());
  ids.set(source, id);
  return id;
}

export async function readLarge(id: string): Promise<InputSource | undefined> {
  // Version 1 had one record, under this key.
  const record = (await get(id, database)) ?? (await get("large", database));
  if ((record?.id ?? record?.bytesOf) !== id) return;
  const source = fromStored(record.bytes ? { ...record.source, file: new Blob([record.bytes]) } : record.source);
  ids.set(source, id);
  return source;
}

async function writeRecord(source: InputSource) {
  const id = idOf(source);
  const stored = toStored(source);
  try {
    await set(id, { id, source: stored }, database);
  } catch (error) {
    if (!("file" in stored)) throw error;
    // In a private window WebKit stores no Blob, but does store its bytes.
    const { file, ...rest } = stored;
    await set(id, { bytesOf: id, source: rest, bytes: await file.arrayBuffer() }, database);
  }
}

/** Each tab with its records' ids, the latest first. */
const holders = (): { tab: string; ids: string[] }[] => JSON.parse(localStorage.getItem(HOLDERS) ?? "[]");

export function hold(tab: string, held: string[]) {
  const all = [{ tab, ids: held }, ...holders().filter((holder) => holder.tab !== tab)];
  // Another tab's latest input counts for more than anyone's undo.
  const ranked = [...held, ...all.flatMap(({ ids }) => ids.slice(0, 1)), ...all.flatMap(({ ids }) => ids)];
  const kept = [...new Set(ranked)].slice(0, MOST_RECORDS);
  const left = all.map(({ tab, ids }) => ({ tab, ids: ids.filter((id) => kept.includes(id)) }));
  localStorage.setItem(HOLDERS, JSON.stringify(left.filter(({ ids }) => ids.length > 0).slice(0, 100)));
}

/** Writes those of these that have no record yet, and deletes the records that nobody holds. */
export async function writeLarge(sources: InputSource[]) {
  const stored = await keys(database);
  const unwritten = sources.filter((source) => !stored.includes(idOf(source)));
  await Promise.all(unwritten.map(writeRecord));
  const held = holders().flatMap(({ ids }) => ids);
  const unheld = stored.filter((id) => !held.includes(String(id)));
  await delMany(unheld, database);
}
