import type { Lesson } from "../../../pkg/trucks.js";
import { summary } from "../../state/solver/solution";
import { Button, LinkButton } from "../../views/common/controls";
import { followTruck, isAtEnd, isAtStart, isOnSample, moveBySteps, numbers, shuffleAgain, step } from "../state";
import { NumberField } from "./NumberField";
import { CellFields } from "./ReachTable";

const Followed = ({ lesson: { lane, costs } }: { lesson: Lesson }) => (
  <p class="followed">
    <NumberField label="Truck" shows={lane.truck} min={1} max={costs.trucks} choose={followTruck} />
    {isOnSample.value ? "of the sample" : "of your input"}
    {isOnSample.value && summary.value && <LinkButton onClick={() => followTruck(0, false)}>Use your input</LinkButton>}
  </p>
);

export function Footer() {
  const [lesson, shown] = [numbers.value, step.value];
  const isShuffle = shown?.chapter === "shuffle";
  return (
    <div class="lesson-footer">
      <Button class="back" aria-disabled={isAtStart.value} onClick={() => moveBySteps(-1)}>
        Back
      </Button>
      <Button class="next" aria-disabled={isAtEnd.value} onClick={() => moveBySteps(1)}>
        Next
      </Button>
      <span class="count">{shown && `Step ${shown.number} of ${shown.stepsInChapter}`}</span>
      {lesson && shown?.tableHighlight && <CellFields lesson={lesson} marks={shown.tableHighlight} />}
      {isShuffle ? <Button onClick={shuffleAgain}>Shuffle again</Button> : lesson && <Followed lesson={lesson} />}
    </div>
  );
}
