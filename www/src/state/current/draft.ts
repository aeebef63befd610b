// The draft of an input is the text that the editor shows for it.
import { mayHoldFragment } from "../../storage/formats/find-fragment";

/** If the input is too large to edit, the draft is `partial` and holds only its first lines. */
export type Draft = { readonly text: string; readonly partial: boolean };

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

export function makeDraft(text: string, isWhole = text.length <= MAX_EDITABLE_LENGTH): Draft {
  const shown = isWhole ? text : firstLines(text);
  return { text: shown.replace(/^\ufeff/, "").replace(LINE_END, "\n"), partial: !isWhole };
}

/** A link or an exported page gets no draft here, because the input inside it must be read first. */
export const draftOfText = (text: string) => (mayHoldFragment(text) ? undefined : makeDraft(text));
