// Reads what the user gave: a file, a recipe, or a link or an exported page with an input inside.
import { batch } from "@preact/signals";
import { findFragment, mayHoldFragment } from "../../storage/formats/find-fragment";
import type { FragmentError } from "../../storage/formats/fragment";
import { MAX_INPUT_BYTES } from "../../storage/formats/limit";
import type { StoredView } from "../../storage/formats/view-state";
import type { InputSource } from "../../worker/sources";
import { type Draft, MAX_EDITABLE_LENGTH, makeDraft } from "../current/draft";
import { type OpenInput, viewFrom } from "../current/open-input";
import { callWorker, waitForRust } from "../solver/client";
import { readFile } from "../solver/files";

type Holder = "file" | "link";

const describeError = (holder: Holder, error: FragmentError) =>
  ({
    damaged: `This ${holder} is damaged. Part of it may have been lost in copying. Ask for it again.`,
    newer: `This ${holder} was made by a newer version of the page. Open it there.`,
    tooLarge: `This ${holder} is too large to open. Its input is over our limit of ${MAX_INPUT_BYTES / 2 ** 20} MiB.`,
  })[error];

export type Decoded = { error: string } | { source: InputSource; view: StoredView };

/** Decodes the fragment of a link or an exported page. The result is undefined if the call is cancelled. */
export async function decodeFragment(fragment: string, holder: Holder): Promise<Decoded | undefined> {
  const decoded = await callWorker((worker) => worker.fromFragment(fragment));
  if (!decoded) return;
  const { fault, recipe, isEdited, input = "", ...view } = decoded;
  if (fault) return { error: describeError(holder, fault) };
  return { source: recipe ? { recipe } : { file: new Blob([input]), isEdited }, view };
}

/** A file on disk may be overwritten at any time, so the page keeps a copy of it in memory. */
async function copyIfOnDisk(source: InputSource) {
  if (!("file" in source && source.file instanceof File)) return source;
  const { bytes } = await readFile(source.file);
  // A file that cannot be read stays as it is, and solving it reports the error.
  return bytes ? { ...source, file: new Blob([bytes]) } : source;
}

/** Returns a source with its draft. A small file becomes a text, which is simpler to save. */
async function withDraft(original: InputSource) {
  if ("text" in original) return { source: original, draft: makeDraft(original.text) };
  const source = await copyIfOnDisk(original);
  const start = "file" in source ? await readFile(source.file, MAX_EDITABLE_LENGTH) : source;
  const { text = "", whole = false } = (await waitForRust())?.preview(start, MAX_EDITABLE_LENGTH) ?? {};
  const draft = makeDraft(text, whole);
  if (!("file" in source && whole)) return { source, draft };
  const { file: _, ...otherFields } = source;
  return { source: { ...otherFields, text }, draft };
}

/** Finds the fragment of a link or an exported page. A link beside a test is only a remark on that test. */
async function fragmentIn(source: InputSource, { text }: Draft) {
  if (!mayHoldFragment(text) || "recipe" in source) return;
  if ("file" in source && source.file.size > MAX_INPUT_BYTES) return;
  const found = findFragment("text" in source ? source.text : await source.file.text());
  const hasOwnTest = found?.holder === "link" && (await waitForRust())?.isAnInput(text);
  return hasOwnTest ? undefined : found;
}

/**
 * Gives an input its draft. It goes on even if the user opens another input meanwhile, so that Undo finds this one whole.
 * Returns an error message if the input is a link or an exported page that cannot be opened.
 */
export async function readSource(input: OpenInput) {
  let read = await withDraft(input.source.peek());
  const found = await fragmentIn(read.source, read.draft);
  const inner = found ? await decodeFragment(found.fragment, found.holder) : undefined;
  const isCancelled = found && !inner;
  if (inner && "source" in inner) read = await withDraft(inner.source);
  if (isCancelled || input.draft.peek()) return;
  batch(() => {
    input.source.value = read.source;
    input.draft.value = read.draft;
    if (inner && "view" in inner) input.view.value = viewFrom(inner.view);
  });
  return inner && "error" in inner ? inner.error : undefined;
}
