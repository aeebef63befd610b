// The window of the table, and choosing a cell in it by pointer, by keys or by its numbers.
import { useRef } from "preact/hooks";
import type { Cell, Lesson } from "../../../pkg/trucks.js";
import { lessonPosition } from "../../state/lesson-position";
import { groupedNumber } from "../../text/numbers";
import { clamp } from "../../util/clamp";
import { useAfterRender } from "../../views/common/hooks";
import { keyHandler } from "../../views/common/keys";
import { textWidth } from "../pictures/svg";
import { chooseCell } from "../state";
import type { TableHighlight } from "../steps/step";
import { NumberField } from "./NumberField";

type Props = { lesson: Lesson; marks: TableHighlight };

const ROW_HEADS = 110;

/** The cell that was last chosen may still be on its way from the worker. */
function currentCell({ lesson: { table }, marks }: Props): Cell {
  const [refuels, city] = lessonPosition.value.cell ?? [table.chosen.refuels, table.chosen.city];
  return refuels === table.chosen.refuels && city === table.chosen.city ? marks.cell : { refuels, city };
}

const choose = ({ lane, positions }: Lesson, { refuels, city }: Cell) =>
  chooseCell({ refuels: clamp(refuels, 0, positions.length), city: clamp(city, lane.start + 1, positions.length) });

export function ReachTable({ lesson, marks, width }: Props & { width: number }) {
  const { corner, rows, origins } = lesson.table;
  const grid = useRef<HTMLTableElement>(null);
  useAfterRender(() => {
    const selected = grid.current?.querySelector<HTMLElement>("[aria-selected=true]");
    if (grid.current?.contains(document.activeElement)) selected?.focus();
  });
  const by = (down: number, right: number) => () => {
    const { refuels, city } = currentCell({ lesson, marks });
    choose(lesson, { refuels: refuels + down, city: city + right });
  };
  const keys = keyHandler({ ArrowLeft: by(0, -1), ArrowRight: by(0, 1), ArrowUp: by(-1, 0), ArrowDown: by(1, 0) });

  // Where long numbers leave room for fewer columns, those up to the marked cell are kept.
  const fitting = Math.max(1, Math.floor((width - ROW_HEADS) / (textWidth(Math.max(...rows.flat())) + 12)));
  const first = Math.max(0, marks.cell.city - corner.city + 1 - fitting);
  const columns = origins.slice(first, first + fitting);

  function cellOf(cell: Cell, km: number) {
    const isMarked = cell.refuels === marks.cell.refuels && cell.city === marks.cell.city;
    const isRead = marks.origin && cell.refuels === marks.cell.refuels - 1 && cell.city < marks.cell.city;
    const isToCome = marks.isFilling && (cell.refuels - marks.cell.refuels || cell.city - marks.cell.city) > 0;
    const classes = isRead ? (cell.city === marks.origin?.stop ? "read best" : "read") : undefined;
    const state = { class: classes, "aria-selected": isMarked, tabIndex: isMarked ? 0 : -1 };
    return (
      <td {...state} onClick={() => choose(lesson, cell)}>
        {!isToCome && groupedNumber(km)}
      </td>
    );
  }
  const heads = ["to city", ...columns.map(({ cell }) => cell.city)].map((words) => <th scope="col">{words}</th>);
  const body = rows.map((kms, row) => {
    const refuels = corner.refuels + row;
    return (
      <tr>
        <th scope="row">{refuels === 1 ? "1 refuel" : `${refuels} refuels`}</th>
        {columns.map(({ cell: { city } }) => cellOf({ refuels, city }, kms[city - corner.city]))}
      </tr>
    );
  });
  const stops = columns.map((origin) => <td>{marks.stops?.includes(origin) && origin.stop}</td>);
  return (
    <table role="grid" aria-label={`The reach from city ${lesson.lane.start}, in km`} ref={grid} onKeyDown={keys}>
      <thead>
        <tr>{heads}</tr>
      </thead>
      <tbody>{body}</tbody>
      <tfoot>{marks.stops && <tr>{[<th scope="row">j in row {marks.cell.refuels}</th>, stops]}</tr>}</tfoot>
    </table>
  );
}

export function CellFields({ lesson, marks }: Props) {
  const fieldOf = (name: keyof Cell, label: string, min: number) => (
    <NumberField
      {...{ label, min, max: lesson.positions.length, shows: marks.cell[name] }}
      choose={(number) => choose(lesson, { ...currentCell({ lesson, marks }), [name]: number })}
    />
  );
  return (
    <p>
      {fieldOf("city", "To city", lesson.lane.start + 1)} {fieldOf("refuels", "refuels", 0)}
    </p>
  );
}
