// Saves files and long texts in IndexedDB, because they do not fit in localStorage. Each input is one record, which is
// written once. All tabs share the database. docs/stored-formats.md describes the format.
import { createStore, delMany, get, keys, set } from "idb-keyval";
import type { InputSource } from "../worker/sources";
import { MAX_INPUT_BYTES } from "./formats/limit";

/** All tabs together keep this many records, and any others that open tabs show. */
export const MAX_RECORDS = 8;
const LOCK_PREFIX = "trucks-and-cities shows ";
/** Version 1 of the format had only one record, under this key. */
const VERSION_1_RECORD_KEY = "large";

const database = createStore("trucks-and-cities", "inputs");
const ids: WeakMap<object, string> = new WeakMap();

/** Returns the id of an object, such as a source's record. An object that has no id yet gets a random one. */
export function idOf(source: object) {
  if (!ids.has(source)) ids.set(source, String(Math.random()));
  return ids.get(source) as string;
}

/** Reads the input with this id. Returns undefined if its record was deleted or never written. */
export async function readLarge(id: string): Promise<InputSource | undefined> {
  // A record holds its own id, so a record of version 1 is used only if it is the one that was asked for.
  const record = (await get(id, database)) ?? (await get(VERSION_1_RECORD_KEY, database));
  if ((record?.id ?? record?.bytesOf) !== id) return;
  const source = record.bytes ? { ...record.source, file: new Blob([record.bytes]) } : record.source;
  ids.set(source, id);
  return source;
}

async function writeRecord(source: InputSource) {
  if ("file" in source && source.file.size > MAX_INPUT_BYTES) return;
  const id = idOf(source);
  try {
    await set(id, { id, source }, database);
  } catch (error) {
    if (!("file" in source)) throw error;
    // In a private window, WebKit refuses to store a Blob, but it does store the same bytes as an ArrayBuffer.
    const { file, ...rest } = source;
    await set(id, { bytesOf: id, source: rest, bytes: await file.arrayBuffer() }, database);
  }
}

let releaseLock = () => {};

/** Tells the other tabs which record this one shows, with a Web Lock. The browser releases it when the tab is closed. */
export function announceShown(source: InputSource) {
  releaseLock();
  const released = new Promise<void>((resolve) => {
    releaseLock = resolve;
  });
  navigator.locks?.request(LOCK_PREFIX + idOf(source), { mode: "shared" }, () => released).catch(() => {});
}

/** Writes the `sources` that have no record yet, as far as there is room. `wantedIds` has the most important first. */
export async function writeLarge(sources: InputSource[], wantedIds: string[]) {
  if (sources.length === 0) return;
  const storedIds = await keys<string>(database);
  const { held = [] } = (await navigator.locks?.query().catch(() => undefined)) ?? {};
  const isShown = (id: string) => held.some(({ name }) => name === LOCK_PREFIX + id);
  const byImportance = [...new Set([...wantedIds, ...storedIds])];
  const droppedIds = byImportance.slice(MAX_RECORDS).filter((id) => !isShown(id));
  await delMany(droppedIds, database);
  const unwritten = sources.filter((source) => ![...storedIds, ...droppedIds].includes(idOf(source)));
  for (const source of unwritten) await writeRecord(source);
}
