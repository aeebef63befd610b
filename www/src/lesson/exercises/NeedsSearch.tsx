// The exercise of chapter 4. The student says whether a truck needs a binary search, and then sees its greedy drive.
import type { ComponentChildren } from "preact";
import type { TurnDetail } from "../../../pkg/trucks.js";
import { sentence } from "../../text/numbers";
import { Button } from "../../views/common/controls";
import { drawDrive, layOutDrive } from "../pictures/drive";
import { lastCity } from "../steps/phrases";
import { Exercise, FEEDBACK_HEIGHT, progressIn } from "../views/Exercise";
import "./needs-search.css";

/** The height of the facts and the buttons together, in the units of a picture. */
const QUESTION_HEIGHT = 112;

const CHOICES = [
  { label: "Yes, search", saysSearch: true },
  { label: "No search", saysSearch: false },
];

type Props = { detail: TurnDetail; positions: number[]; width: number; height: number };

function explain({ turn, lane, limit, drive }: TurnDetail) {
  const limitSentence = sentence`At ${lane.consumption} L/km, a tank of ${turn.tank} L gives a limit of ${limit} km.`;
  return drive.arrives
    ? sentence`${limitSentence} The truck arrives in city ${lane.finish}, so it needs no search.`
    : sentence`${limitSentence} The truck is stranded in city ${lastCity(drive)}, so it needs a search.`;
}

const fact = (name: string, value: ComponentChildren) => (
  <p class="box">
    {name} <b>{value}</b>
  </p>
);

export function NeedsSearch({ detail, positions, width, height }: Props) {
  const { turn, lane, route } = detail;
  /** The student's answer. `isShown` is set if it came from "Show me". */
  const answer = progressIn<{ saysSearch: boolean; isShown?: boolean } | undefined>(detail, undefined);
  const isRight = answer.value?.saysSearch === turn.searched;
  const verdict = isRight ? "That is right. " : "That is not right. ";
  const feedback = answer.value
    ? [!answer.value.isShown && verdict, explain(detail)]
    : "How many km can the truck drive on one full tank? Work that out, and then choose an answer.";
  const drive = { ...detail.drive, limit: detail.limit };
  const driveHeight = height - QUESTION_HEIGHT - FEEDBACK_HEIGHT;
  // Without the position of every city, the student cannot drive the truck by hand.
  const { labels, cities } = layOutDrive(drive, lane, positions, { width, height: driveHeight }, 0).section;
  const canBeDrivenByHand = labels.length === cities.length;
  const showAnswer = () => {
    answer.value = { saysSearch: turn.searched, isShown: true };
  };
  return (
    <Exercise feedback={feedback} isSolved={isRight} onShowMe={showAnswer}>
      <div class="needs-search">
        <div class="facts">
          {fact("The tank so far", sentence`${turn.tank} L`)}
          {fact("Consumption", sentence`${lane.consumption} L/km`)}
          {canBeDrivenByHand ? fact("Route", sentence`${route} km`) : fact("Its reach", sentence`${lane.reach} km`)}
          {fact("Refuels allowed", sentence`${lane.refuels}`)}
        </div>
        <div class="answers">
          {CHOICES.map(({ label, saysSearch }) => (
            <Button
              aria-pressed={answer.value?.saysSearch === saysSearch}
              onClick={() => {
                answer.value = { saysSearch };
              }}
            >
              {label}
            </Button>
          ))}
        </div>
        {drawDrive(drive, lane, positions, width, driveHeight, answer.value ? undefined : 0)}
      </div>
    </Exercise>
  );
}
