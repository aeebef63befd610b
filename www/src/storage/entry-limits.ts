// Which entries of an Undo history are kept when there are too many, in memory and in the browser's storage.
import type { InputSource } from "../worker/sources";

const MAX_INPUTS = 100;
const MAX_EDITS = 200;
/** A text with more characters than this counts as large. */
const MAX_SMALL_TEXT_LENGTH = 200_000;

/** In a saved list, the id of a record stands for a large input. */
export type ListedSource = InputSource | { large: string; isExample?: never; isEdited?: never };

const textOf = (source: ListedSource) => ("text" in source ? source.text : "");
export const isBlank = (source: ListedSource) => "text" in source && !/\S/.test(source.text);
export const isLarge = (source: ListedSource) =>
  "file" in source || "large" in source || textOf(source).length > MAX_SMALL_TEXT_LENGTH;

/**
 * Drops edits in between and examples first, then earlier inputs, and the `favoured` entries last. Both lists are oldest
 * first. The usual limits keep a tab's memory from growing, and make the small texts fit in the browser's storage.
 */
export function withinLimits<Entry extends { source: ListedSource; input?: unknown }>(
  entries: Entry[],
  favoured: Entry[],
  { maxLarge = 4, maxTextLength = 1_800_000 } = {},
) {
  const isInBetween = (index: number) =>
    entries[index].source.isEdited && [index - 1, index + 1].every((at) => entries[at]?.input === entries[index].input);
  const minor = entries.filter(({ source }, index) => source.isExample || isInBetween(index)).reverse();
  const major = entries.filter((entry) => !minor.includes(entry)).reverse();
  const byImportance = new Set([
    ...[...favoured].reverse(),
    ...major.slice(0, MAX_INPUTS),
    ...minor.slice(0, MAX_EDITS),
  ]);
  let largeCount = 0;
  let textLength = 0;
  const kept = [...byImportance].filter(({ source }) => {
    if (isLarge(source)) return ++largeCount <= maxLarge;
    textLength += textOf(source).length;
    return textLength <= maxTextLength;
  });
  return entries.filter((entry) => kept.includes(entry));
}
