// The two fields in the lesson's footer that choose a cell of chapter 3's table by its column and its row.
import type { Cell, Lesson } from "../../../pkg/trucks.js";
import { chooseCell } from "../state";
import { NumberField } from "./NumberField";

export function CellFields({ lesson, cell }: { lesson: Lesson; cell: Cell }) {
  const renderField = (name: keyof Cell, label: string, min: number) => (
    <NumberField
      label={label}
      min={min}
      max={lesson.positions.length}
      value={cell[name]}
      onChoose={(number) => chooseCell((current) => ({ ...current, [name]: number }))}
    />
  );
  return (
    <p>
      {renderField("city", "To city", lesson.lane.start + 1)} {renderField("refuels", "refuels", 0)}
    </p>
  );
}
