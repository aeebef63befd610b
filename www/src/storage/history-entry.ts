// Reads and writes what the page keeps in `history.state`. docs/stored-formats.md describes the fields.
import { type LessonPosition, parseView } from "./formats/view-state";

/** Opening the lesson adds an entry to the browser's history. That entry and the one before it are a pair. */
export type HistoryEntry = {
  /** A random number that both entries of a pair have. */
  pair: number;
  /** Whether this is the second entry, which the lesson added. */
  isAdded: boolean;
  /** The position in the lesson, if that is open in this entry. */
  lesson?: LessonPosition;
};

/** Returns undefined if the current entry is not one of a pair, or if its state is not valid. */
export function readHistoryEntry(): HistoryEntry | undefined {
  const { pair, isAdded, lesson } = history.state ?? {};
  if (typeof pair !== "number" || typeof isAdded !== "boolean") return;
  try {
    return { pair, isAdded, lesson: parseView({ lesson }).lesson };
  } catch {
    return;
  }
}

/** Returns false if the browser refuses. Safari does that after too many calls. */
export function writeHistoryEntry(method: "pushState" | "replaceState", entry: HistoryEntry) {
  try {
    history[method](entry, "");
    return true;
  } catch {
    return false;
  }
}
