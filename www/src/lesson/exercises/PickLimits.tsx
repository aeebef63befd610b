// The exercise in which the student finds a truck's reach by trying limits, before the lesson shows the binary search.
import type { Drive, Lesson } from "../../../pkg/trucks.js";
import { count, groupedNumber, sentence } from "../../text/numbers";
import { drawDrive } from "../pictures/drive";
import { VERDICTS, verdictOf } from "../pictures/limits";
import { inEms, NOTE_HEIGHT, textWidth } from "../pictures/svg";
import { describeOutcome } from "../steps/phrases";
import { Exercise, FEEDBACK_HEIGHT, progressIn } from "../views/Exercise";
import "./pick-limits.css";

type Props = { lesson: Lesson; width: number; height: number };
/** A pick after the end of the search does not count as a try. */
type Progress = { tries: Drive[]; picked?: Drive; isNewTry?: boolean; isAnswerShown?: boolean };

/** The height of a row of buttons with the gap under it. */
const ROW_HEIGHT = 56;
const MIN_BUTTON_WIDTH = 48;

const tryCount = (tries: number) => count(tries, "try", "tries");

/** Returns what these drives prove. The largest offered limit is known to be enough from the start. */
const boundsFrom = (known: Drive[], largestLimit: number) => ({
  shortUpTo: Math.max(0, ...known.filter(({ arrives }) => !arrives).map(({ limit }) => limit)),
  enoughFrom: Math.min(largestLimit, ...known.filter(({ arrives }) => arrives).map(({ limit }) => limit)),
});

export function PickLimits({ lesson: { lane, positions, search }, width, height }: Props) {
  const { drives, binarySearchTries } = search.limitChoices;
  const progress = progressIn<Progress>(search.limitChoices, { tries: [] });
  const { tries, picked, isNewTry, isAnswerShown } = progress.value;
  const largestLimit = drives[drives.length - 1].limit;
  const bounds = boundsFrom(isAnswerShown ? drives : tries, largestLimit);
  const isSolved = drives.every(({ limit }) => verdictOf(limit, bounds) !== "open");

  function pick(drive: Drive) {
    const isNewTry = !isSolved && !tries.includes(drive);
    progress.value = { isAnswerShown, picked: drive, isNewTry, tries: isNewTry ? [...tries, drive] : tries };
  }
  function showAnswer() {
    progress.value = { tries, picked: search.best, isAnswerShown: true };
  }
  function feedback() {
    if (!picked) return "Which limit do you try first?";
    const result = sentence`${picked.limit} km is ${picked.arrives ? "enough" : "too short"}.`;
    const attempt = isNewTry ? `Try ${tries.length}` : "You have tried this one";
    if (!isSolved) return sentence`${attempt}: ${result} ${describeOutcome(picked, lane)}`;
    const score = !isAnswerShown && sentence`You used ${tryCount(tries.length)}. `;
    return sentence`${result} The reach is ${lane.reach} km. ${score}Among these ${drives.length} limits, a binary search needs at most ${tryCount(binarySearchTries)}.`;
  }

  const buttonWidth = Math.max(MIN_BUTTON_WIDTH, textWidth(largestLimit) + 20);
  const rows = Math.ceil(drives.length / Math.max(1, Math.floor(width / buttonWidth)));
  const driveHeight = height - FEEDBACK_HEIGHT - NOTE_HEIGHT - rows * ROW_HEIGHT;
  return (
    <Exercise feedback={feedback()} isSolved={isSolved} onShowMe={showAnswer}>
      <p class="note">{"Limits in km: ✕\u00a0too short, ✓\u00a0enough, ?\u00a0unknown"}</p>
      <div
        class="pick-limits"
        style={{ "--columns": Math.ceil(drives.length / rows), "--row-height": inEms(ROW_HEIGHT) }}
      >
        {drives.map((drive) => {
          const verdict = verdictOf(drive.limit, bounds);
          return (
            <button
              type="button"
              class={verdict}
              aria-label={`${drive.limit} km: ${VERDICTS[verdict].words}`}
              aria-current={drive.limit === picked?.limit}
              onClick={() => pick(drive)}
            >
              {groupedNumber(drive.limit)} <span class="sign">{VERDICTS[verdict].sign}</span>
            </button>
          );
        })}
      </div>
      {/* Before the first pick, the truck stands at its start, with no leg driven. */}
      {drawDrive(picked ?? search.best, lane, positions, width, driveHeight, picked ? undefined : 0)}
    </Exercise>
  );
}
