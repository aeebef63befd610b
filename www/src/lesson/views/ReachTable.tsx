// Shows a part of chapter 3's dynamic programming table, with a row for each number of refuels and a column for each
// city. The user chooses a cell by clicking it or with the arrow keys.

import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import type { Cell, Lesson, Origin } from "../../../pkg/trucks.js";
import { groupedNumber } from "../../text/numbers";
import { useAfterRender } from "../../views/common/hooks";
import { keyHandler } from "../../views/common/keys";
import { Named } from "../../views/common/Named";
import { inEms } from "../pictures/svg";
import { isSameCell, type TablePart } from "../pictures/table-part";
import { formula, withVariables } from "../steps/phrases";
import type { ChooseCell } from "../steps/step";
import "./reach-table.css";

export type TableProps = {
  lesson: Lesson;
  part: TablePart;
  /** The cell that the step is about. */
  cell: Cell;
  /** Without this, the table can only be read. */
  chooseCell?: ChooseCell;
  /** Says which cells have their value by this step. Without it, all have. */
  isFilled?: (cell: Cell) => boolean;
  /** The last stop whose cell in the row above is marked. */
  stop?: number;
  /** Whether a row under the cities has their positions. */
  showsPositions?: boolean;
  /** The cells whose best last stops are listed in a row under the table. */
  bestStops?: Origin[];
  rowHeight?: number;
};

const ROW_HEIGHT = 27;
const GAP_UNDER_TABLE = 10;

/** Returns the height of the table and of the gap under it. */
export function tableHeight({ part, showsPositions, bestStops, rowHeight = ROW_HEIGHT }: TableProps) {
  const otherRows = 1 + Number(Boolean(showsPositions)) + Number(Boolean(bestStops));
  return part.rows.length * rowHeight + otherRows * ROW_HEIGHT + GAP_UNDER_TABLE + 2;
}

export function ReachTable(props: TableProps) {
  const { lesson, part, cell: selected, chooseCell, isFilled, stop, bestStops, rowHeight = ROW_HEIGHT } = props;
  const { start } = lesson.lane;
  const grid = useRef<HTMLTableElement>(null);
  // While the focus is in the table, it follows the selected cell, even if the cell that had it has been removed.
  const hadFocus = grid.current?.contains(document.activeElement);
  useAfterRender(() => {
    if (hadFocus) grid.current?.querySelector<HTMLElement>("[aria-selected=true]")?.focus();
  });
  const moveBy = (down: number, right: number) => () =>
    chooseCell?.(({ refuels, city }) => ({ refuels: refuels + down, city: city + right }));
  const onKeyDown = keyHandler({
    ArrowLeft: moveBy(0, -1),
    ArrowRight: moveBy(0, 1),
    ArrowUp: moveBy(-1, 0),
    ArrowDown: moveBy(1, 0),
  });

  function renderCell(cell: Cell, column: number) {
    const isSelected = isSameCell(cell, selected);
    const km = isFilled?.(cell) === false ? undefined : part.kmOf(cell);
    const classes = [
      isSelected && "selected",
      cell.refuels === selected.refuels - 1 && cell.city === stop && "read",
      column > 0 && part.cities[column - 1] < cell.city - 1 && "after-gap",
    ];
    const choiceProps = chooseCell && { tabIndex: isSelected ? 0 : -1, onClick: () => chooseCell(() => cell) };
    const gridCellProps = { "aria-selected": isSelected, ...choiceProps };
    return (
      <td class={classes.filter(Boolean).join(" ")} {...gridCellProps}>
        {km === undefined ? isSelected && "?" : groupedNumber(km)}
      </td>
    );
  }

  const renderNotes = (name: ComponentChildren, noteFor: (city: number) => ComponentChildren) => (
    <tr>
      <th scope="row">{name}</th>
      {part.cities.map((city) => (
        <td>{noteFor(city)}</td>
      ))}
    </tr>
  );
  const hasRoomForWord = part.columnWidth > 80;
  return (
    <Named
      as="table"
      class="reach-table"
      style={{ "--row-height": inEms(ROW_HEIGHT), "--gap": inEms(GAP_UNDER_TABLE) }}
      role="grid"
      name={`The reach from city ${start}, in km`}
      ref={grid}
      onKeyDown={chooseCell && onKeyDown}
    >
      <thead>
        <tr>
          <th scope="col" style={{ width: inEms(part.headerWidth) }}>
            to city
          </th>
          {part.cities.map((city) => (
            <th scope="col">{city === start && hasRoomForWord ? `${city} (start)` : city}</th>
          ))}
        </tr>
        {props.showsPositions && renderNotes(formula("km[city]"), (city) => groupedNumber(lesson.positions[city - 1]))}
      </thead>
      <tbody>
        {part.rows.map((refuels) => (
          <tr style={{ height: inEms(rowHeight) }}>
            <th scope="row">{refuels === 1 ? "1 refuel" : `${refuels} refuels`}</th>
            {part.cities.map((city, column) => renderCell({ refuels, city }, column))}
          </tr>
        ))}
      </tbody>
      {bestStops && (
        <tfoot>
          {renderNotes(withVariables("best j"), (city) => bestStops.find(({ cell }) => cell.city === city)?.stop)}
        </tfoot>
      )}
    </Named>
  );
}
