// Makes the draft of an input, which is the text that the editor shows for it.
import type { InputSource } from "../../worker/sources";
import { unlessCancelled } from "../solver/client";
import { callWithSource, readFile } from "../solver/files";
import type { Draft, Input } from "./current";

/** An input with more characters than this cannot be edited. The editor shows only its start. */
export const MAX_EDITABLE_LENGTH = 200_000;
/** How many characters of such an input the editor shows. */
const PREVIEW_LENGTH = 12_000;

/** Every line end that the reader knows. The editor holds each as one line feed, so that both count lines in the same way. */
export const LINE_END = /\r\n?|[\x85\u2028\u2029]/g;

function firstLines(text: string) {
  const start = text.slice(0, PREVIEW_LENGTH);
  const lastLineEnd = start.lastIndexOf("\n");
  const lines = lastLineEnd > PREVIEW_LENGTH / 2 ? start.slice(0, lastLineEnd) : start;
  // This makes a real copy. A slice would keep the whole text in memory.
  return structuredClone(lines);
}

function makeDraft(text: string, isWhole: boolean): Draft {
  const shown = isWhole ? text : firstLines(text);
  return { text: shown.replace(/^\ufeff/, "").replace(LINE_END, "\n"), partial: !isWhole };
}

/** A file on disk may be overwritten at any time, so the page keeps a copy of it in memory. */
async function copyIfOnDisk(source: InputSource) {
  if (!("file" in source && source.file instanceof File)) return source;
  const file = await unlessCancelled(readFile(source.file));
  if (!file) return;
  // A file that cannot be read stays as it is, and solving it reports the error.
  return file.bytes ? { ...source, file: new Blob([file.bytes]) } : source;
}

/** Gives a source together with its draft, or undefined if the user opens another input in the meantime. */
export async function withDraft(original: InputSource): Promise<Input | undefined> {
  if ("text" in original)
    return { source: original, draft: makeDraft(original.text, original.text.length <= MAX_EDITABLE_LENGTH) };
  const source = await copyIfOnDisk(original);
  if (!source) return;
  const limit = MAX_EDITABLE_LENGTH;
  const preview = await callWithSource(source, (worker, input) => worker.preview(input, limit), limit);
  if (!preview) return;
  const draft = makeDraft(preview.text, preview.whole);
  if (!("file" in source && preview.whole)) return { source, draft };
  // A small file becomes a text, which is simpler to save.
  const { file: _, ...otherFields } = source;
  return { source: { ...otherFields, text: preview.text }, draft };
}
