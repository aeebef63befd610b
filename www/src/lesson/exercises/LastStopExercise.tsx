// The exercise of chapter 3, in which the student chooses the best last stop for one cell of the table.
import type { LastStop, Lesson } from "../../../pkg/trucks.js";
import { sentence } from "../../text/numbers";
import { LastStops } from "../pictures/last-stops";
import { partWithStops } from "../pictures/table-part";
import { Exercise, FEEDBACK_HEIGHT, progressIn } from "../views/Exercise";
import { ReachTable, type TableProps, tableHeight } from "../views/ReachTable";

function feedbackFor({ city, before, lastLeg, cost }: LastStop, { lane, table: { exercise } }: Lesson) {
  const legs =
    city === lane.start
      ? sentence`With no stop, the only leg is ${cost} km.`
      : sentence`The longest leg up to city ${city} is ${before} km. The last leg is ${lastLeg} km. So this stop costs ${cost} km.`;
  return sentence`${legs} ${cost === exercise.km ? "No choice is better." : "There is a better choice."}`;
}

export function LastStopExercise({ lesson, width, height }: { lesson: Lesson; width: number; height: number }) {
  const origin = lesson.table.exercise;
  /** The cities that the student has chosen, with the latest at the end. */
  const tried = progressIn<number[]>(origin, []);
  function onChoose(city: number) {
    tried.value = [...tried.value, city];
  }
  const latest = origin.options.find(({ city }) => city === tried.value.at(-1));
  const isSolved = latest?.cost === origin.km;
  const part = partWithStops(lesson, origin, width);
  // Long numbers leave a narrow table too few columns. Each choice then shows the numbers that the table would give.
  const hasTable = origin.options.every(({ city }) => part.cities.includes(city));
  const table: TableProps = {
    lesson,
    part,
    cell: origin.cell,
    isFilled: ({ refuels, city }) => refuels < origin.cell.refuels || (isSolved && city === origin.cell.city),
    stop: latest?.city,
    showsPositions: true,
  };
  const rowsHeight = height - (hasTable ? tableHeight(table) : 0) - FEEDBACK_HEIGHT;
  return (
    <Exercise
      feedback={latest ? feedbackFor(latest, lesson) : "Choose a last stop to see its legs."}
      isSolved={isSolved}
      onShowMe={() => onChoose(origin.stop)}
    >
      {hasTable && <ReachTable {...table} />}
      <LastStops
        {...{ lesson, origin, width }}
        height={rowsHeight}
        choice={{ tried: tried.value, onChoose, showsNumbers: !hasTable }}
      />
    </Exercise>
  );
}
