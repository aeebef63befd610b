// Gives the open lesson an entry in the browser's history, so that Back closes it, Forward opens it again, and a reload
// keeps the step. The position is in the entry's state. A link in the address would stop the input from being saved.
import type { StoredView } from "../../storage/formats/view-state";
import { readHistoryEntry, writeHistoryEntry } from "../../storage/history-entry";
import { closeLesson, isLessonOpen, lessonPosition, reopenLesson } from "../picture/lesson-position";

/**
 * Safari allows 100 changes of the history in 10 seconds, and older versions in 30. A held key must leave some for Share
 * and Close. So after a burst of this many writes, the position is written only once in each interval.
 */
const MAX_BURST = 30;
const WRITE_INTERVAL_MS = 500;

/** The time at which the writes so far would have ended, if each had taken one interval. */
let writesEndAt = 0;
let delayedWrite: ReturnType<typeof setTimeout> | undefined;

/** The pair that the current entry belongs to. */
let currentPair: number | undefined;
let wasOpen = false;
/** Whether the page has called `history.back()`, and the browser has not yet gone back. */
let isGoingBack = false;

/** On a reload or a return to an entry, the lesson is as the user left it there, whatever the entry's link says. */
export function lessonInHistory(): Pick<StoredView, "lesson"> {
  const entry = readHistoryEntry();
  currentPair = entry?.pair;
  return entry ? { lesson: entry.lesson } : {};
}

function writePosition() {
  const entry = readHistoryEntry();
  const pair = entry?.pair ?? Math.random();
  const added = { pair, isAdded: true, lesson: lessonPosition.value };
  currentPair = pair;
  if (entry?.isAdded) return writeHistoryEntry("replaceState", added);
  return writeHistoryEntry("replaceState", { pair, isAdded: false }) && writeHistoryEntry("pushState", added);
}

function savePosition() {
  clearTimeout(delayedWrite);
  if (isGoingBack) return;
  const now = performance.now();
  const isOverLimit = writesEndAt - now > MAX_BURST * WRITE_INTERVAL_MS;
  // Adding the entry never waits, because Back would leave the page meanwhile.
  const mustWait = isOverLimit && readHistoryEntry()?.isAdded;
  if (!mustWait && writePosition()) writesEndAt = Math.max(writesEndAt, now) + WRITE_INTERVAL_MS;
  else delayedWrite = setTimeout(savePosition, WRITE_INTERVAL_MS);
}

function leaveLessonEntry() {
  clearTimeout(delayedWrite);
  const entry = readHistoryEntry();
  if (isGoingBack || !entry?.isAdded || !entry.lesson) return;
  // A frame shares its history with the page around it, so going back could move that page. The entry stays instead,
  // and the lesson uses it again the next time.
  if (window.parent !== window) {
    writeHistoryEntry("replaceState", { ...entry, lesson: undefined });
    return;
  }
  isGoingBack = true;
  history.back();
}

/** An effect: it keeps the history in step with the lesson. It reads the position itself, as a delayed write does not. */
export function updateLessonHistory() {
  const position = isLessonOpen.value && lessonPosition.value;
  if (position) savePosition();
  else if (wasOpen) leaveLessonEntry();
  wasOpen = isLessonOpen.value;
}

/**
 * Opens or closes the lesson when the browser has moved to another entry. Returns whether it moved within a pair. Such a
 * move is only about the lesson, so it must not open a link that is still in the other entry's address.
 */
export function followHistoryMove() {
  clearTimeout(delayedWrite);
  const entry = readHistoryEntry();
  const isWithinPair = entry !== undefined && entry.pair === currentPair;
  const wasAskedFor = isGoingBack && isWithinPair;
  // A link that the user has just entered decides by itself whether the lesson is open.
  const isNewLink = entry === undefined && location.hash !== "";
  currentPair = entry?.pair;
  isGoingBack = false;
  if (wasAskedFor) {
    // The user may have opened the lesson again while the browser was going back.
    if (isLessonOpen.value) savePosition();
  } else if (entry?.lesson) {
    reopenLesson(entry.lesson, { canContinue: isWithinPair });
  } else if (isLessonOpen.value && !isNewLink) {
    closeLesson();
  }
  return isWithinPair;
}
