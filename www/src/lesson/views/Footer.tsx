// The bar at the bottom of the lesson: Back and Next, the outline, and the controls that change the example.
import type { Lesson } from "../../../pkg/trucks.js";
import { summary } from "../../state/current/solution";
import type { Chapter } from "../../storage/formats/view-state";
import { plainText } from "../../text/numbers";
import { Button, LinkButton } from "../../views/common/controls";
import { Named } from "../../views/common/Named";
import {
  copyProgram,
  followTruck,
  isAtEnd,
  isAtStart,
  isOnSample,
  moveBySteps,
  numbers,
  openStep,
  shuffleAgain,
  step,
  steps,
  switchInput,
} from "../state";
import { CellFields } from "./CellFields";
import { NumberField } from "./NumberField";

/** Lets the user choose the truck that the lesson uses as its example. Truck 0 means the one that decides the tank. */
const TruckChooser = ({ lesson: { lane, costs } }: { lesson: Lesson }) => (
  <p class="followed">
    <NumberField label="Truck" value={lane.truck} min={1} max={costs.trucks} onChoose={followTruck} />
    {isOnSample.value ? "of the sample" : "of your input"}
    {isOnSample.value && summary.value && <LinkButton onClick={() => switchInput("own")}>Use your input</LinkButton>}
  </p>
);

const Outline = ({ chapter, name }: { chapter: Chapter; name: string }) => (
  <Named as="select" name="Step" value={name} onChange={({ currentTarget }) => openStep(chapter, currentTarget.value)}>
    {steps.value.map(
      (each) =>
        each.chapter === chapter && (
          <option value={each.name}>{`${each.number}. ${each.title ?? plainText(each.headline)}`}</option>
        ),
    )}
  </Named>
);

export function Footer() {
  const lesson = numbers.value;
  const currentStep = step.value;
  const isShuffle = currentStep?.chapter === "shuffle";
  return (
    <div class="lesson-footer">
      <Button aria-disabled={isAtStart.value} onClick={() => moveBySteps(-1)}>
        Back
      </Button>
      <Button class="next" aria-disabled={isAtEnd.value} onClick={() => moveBySteps(1)}>
        Next
      </Button>
      <span class="note">{currentStep && `Step ${currentStep.number} of ${currentStep.stepsInChapter}`}</span>
      {currentStep && <Outline {...currentStep} />}
      {lesson && currentStep?.cell && <CellFields lesson={lesson} cell={currentStep.cell} />}
      {isShuffle ? <Button onClick={shuffleAgain}>Shuffle again</Button> : lesson && <TruckChooser lesson={lesson} />}
      {/* Without a key, Preact reuses this element for "Shuffle again", which a translator would then leave alone. */}
      <Button key="copy" aria-label="Copy the whole program" onClick={copyProgram}>
        Copy C++
      </Button>
    </div>
  );
}
