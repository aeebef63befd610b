// Saves the input as it changes, with the user's own earlier ones behind it.
import { effect, signal } from "@preact/signals";
import { finishSaving, save } from "../../storage/saved-inputs";
import { nextPaint } from "../../util/paint";
import type { Source } from "../../worker/sources";
import { isArriving } from "../solver/solution";
import { BLANK, link, source } from "./current";

const MOST_EARLIER = 8;

/** Whether the browser refused to store the input. */
export const isUnsaved = signal(false);

/** The latest first. */
let earlier: Source[] = [];

const differ = (one: Source, other: Source) =>
  one !== other && !("text" in one && "text" in other && one.text === other.text);

const withLatest = (latest: Source) => [latest, ...earlier.filter((other) => differ(latest, other))];

function warn() {
  isUnsaved.value = true;
}

/** For an input that is being replaced. */
export function keepBehind(replaced: Source) {
  if (replaced.offered || ("text" in replaced && !/\S/.test(replaced.text))) return;
  earlier = withLatest(replaced).slice(0, MOST_EARLIER);
}

function saveNow(shown: Source) {
  // The address bar keeps a link's input, and an exported page its own. The user's own stays saved.
  if (shown === BLANK || link.value || shown.isCarried) return;
  isUnsaved.value = false;
  try {
    earlier = save(withLatest(shown)).slice(1);
  } catch {
    warn();
  }
}

export function startSaving() {
  source.subscribe(saveNow);
  // Writing a large input waits until its answer is on the screen.
  effect(() => {
    if (source.value !== BLANK && !isArriving.value) nextPaint().then(finishSaving).catch(warn);
  });
}
