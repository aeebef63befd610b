// Opening an input, and going back to the ones that it replaced.
import { computed, type Signal, signal } from "@preact/signals";
import type { ViewState } from "../../storage/formats/view-state";
import type { InputSource } from "../../worker/sources";
import { unlessCancelled } from "../solver/client";
import { callWithSource, readFile } from "../solver/files";
import { type Draft, draft, type Input, resetForNewInput, setSource, showInput, source } from "./current";
import { addToSavedHistory } from "./saving";

/** Past this many characters the editor shows only the start. */
export const MAX_EDITABLE_LENGTH = 200_000;
const START = 12_000;
/** How many inputs undo reaches, besides the user's own last one. */
const REMEMBERED = 50;
const REMEMBERED_LARGE = 3;

/** Each of the reader's line ends, which the editor holds as one line feed, so that both count lines alike. */
export const LINE_END = /\r\n?|[\x85\u2028\u2029]/g;

const past = signal<Input[]>([]);
const future = signal<Input[]>([]);
export const hasPreviousInput = computed(() => past.value.length > 0);
export const hasNextInput = computed(() => future.value.length > 0);

const current = (): Input => ({ source: source.value, draft: draft.value });
const isHeavy = ({ draft, source }: Input) => draft.partial && !("recipe" in source);

/** Keeps an input for undo. Of the large ones only the last few stay, so that memory does not grow. */
function remember(latest: Input) {
  if (!latest.draft.text && !latest.draft.edited) return;
  addToSavedHistory(latest.source);
  const all = [...past.value, latest];
  const forgotten = all.filter(isHeavy).slice(0, -REMEMBERED_LARGE);
  const kept = all.filter((input) => !forgotten.includes(input));
  const own = kept.findLast(({ source }) => !source.isExample);
  past.value = kept.filter((input, at) => at >= kept.length - REMEMBERED || input === own);
}

function firstLines(text: string) {
  const start = text.slice(0, START);
  const end = start.lastIndexOf("\n");
  // A slice would keep the whole text alive.
  return structuredClone(end > START / 2 ? start.slice(0, end) : start);
}

function draftOf(text: string, whole: boolean): Draft {
  return { text: (whole ? text : firstLines(text)).replace(/^\ufeff/, "").replace(LINE_END, "\n"), partial: !whole };
}

async function copyOf(source: InputSource & { file: Blob }) {
  const file = await unlessCancelled(readFile(source.file));
  return file && (file.bytes ? { ...source, file: new Blob([file.bytes]) } : source);
}

async function inputOf(source: InputSource): Promise<Input | undefined> {
  if ("text" in source) return { source, draft: draftOf(source.text, source.text.length <= MAX_EDITABLE_LENGTH) };
  // A file on disk may be written again at any time, so the page keeps a copy: the text of a small one.
  const kept = "file" in source && source.file instanceof File ? await copyOf(source) : source;
  const start =
    kept &&
    (await callWithSource(kept, (worker, sent) => worker.preview(sent, MAX_EDITABLE_LENGTH), MAX_EDITABLE_LENGTH));
  if (!start) return;
  const draft = draftOf(start.text, start.whole);
  if (!("file" in kept && start.whole)) return { source: kept, draft };
  const { file: _, ...about } = kept;
  return { source: { ...about, text: start.text }, draft };
}

/** Replaces the input and solves it. Undo brings the old one back. */
export async function openInput(source: InputSource, shown?: ViewState, link?: string) {
  resetForNewInput(shown);
  const input = await inputOf(source);
  if (!input) return;
  remember(current());
  future.value = [];
  return showInput(input, link);
}

/** Puts inputs, the latest first, where undo finds them, without showing them. */
export async function pushUndo(sources: InputSource[]) {
  const inputs = await Promise.all(sources.map(inputOf));
  // One whose start was not fetched, because the user brought something meanwhile, is kept all the same.
  for (let at = sources.length - 1; at >= 0; at--)
    remember(inputs[at] ?? { source: sources[at], draft: { text: "…", partial: true } });
}

/** Solves what the editor holds after a change. */
export function applyEdit(text: string, { replacesAll, undone }: { replacesAll: boolean; undone: boolean }) {
  Object.assign(draft.value, { text, edited: true });
  if (!undone) future.value = [];
  if (replacesAll) {
    addToSavedHistory(source.value);
    resetForNewInput();
  }
  setSource({ text });
}

function travel(from: Signal<Input[]>, to: Signal<Input[]>) {
  const input = from.value.at(-1);
  if (!input) return;
  from.value = from.value.slice(0, -1);
  to.value = [...to.value, current()];
  addToSavedHistory(source.value);
  resetForNewInput();
  showInput(input);
}

export const openPreviousInput = () => travel(past, future);
export const openNextInput = () => travel(future, past);
