// Shows a part of chapter 3's dynamic programming table, with a row for each number of refuels and a column for each
// finish city. The user chooses a cell by clicking it, with the arrow keys, or by typing its row and column.
import { useRef } from "preact/hooks";
import type { Cell, Lesson, Origin } from "../../../pkg/trucks.js";
import { groupedNumber } from "../../text/numbers";
import { useAfterRender } from "../../views/common/hooks";
import { keyHandler } from "../../views/common/keys";
import { textWidth } from "../pictures/svg";
import type { ChooseCell } from "../steps/step";
import "./reach-table.css";

export type TableHighlight = {
  /** The cell that the step is about. */
  cell: Cell;
  /** How that cell is computed. If this is given, the cells that it reads in the row above are tinted. */
  origin?: Origin;
  /** The cells of the same row whose best last stops are listed under the table. */
  stops?: Origin[];
  /** Whether the table is shown while it is being filled, with the cells after `cell` still empty. */
  isFilling?: boolean;
};

type Props = { lesson: Lesson; highlight: TableHighlight; chooseCell: ChooseCell };

const ROW_HEADER_WIDTH = 110;

export function ReachTable({ lesson, highlight, width, chooseCell }: Props & { width: number }) {
  const { corner, rows, origins } = lesson.table;
  const grid = useRef<HTMLTableElement>(null);
  // While the focus is in the table, it follows the selected cell.
  useAfterRender(() => {
    const selected = grid.current?.querySelector<HTMLElement>("[aria-selected=true]");
    if (grid.current?.contains(document.activeElement)) selected?.focus();
  });
  const moveBy = (down: number, right: number) => () =>
    chooseCell(({ refuels, city }) => ({ refuels: refuels + down, city: city + right }));
  const onKeyDown = keyHandler({
    ArrowLeft: moveBy(0, -1),
    ArrowRight: moveBy(0, 1),
    ArrowUp: moveBy(-1, 0),
    ArrowDown: moveBy(1, 0),
  });

  // Where long numbers leave room for fewer columns, the leftmost are dropped until the selected cell is in view.
  const columnWidth = textWidth(Math.max(...rows.flat())) + 12;
  const maxColumns = Math.max(1, Math.floor((width - ROW_HEADER_WIDTH) / columnWidth));
  const firstColumn = Math.max(0, highlight.cell.city - corner.city + 1 - maxColumns);
  const columns = origins.slice(firstColumn, firstColumn + maxColumns);

  function renderCell(cell: Cell, km: number) {
    const isSelected = cell.refuels === highlight.cell.refuels && cell.city === highlight.cell.city;
    // The selected cell is computed from the cells to its left in the row above.
    const isRead = highlight.origin && cell.refuels === highlight.cell.refuels - 1 && cell.city < highlight.cell.city;
    const isAfterSelected =
      cell.refuels === highlight.cell.refuels ? cell.city > highlight.cell.city : cell.refuels > highlight.cell.refuels;
    const isStillEmpty = highlight.isFilling && isAfterSelected;
    const readClasses = cell.city === highlight.origin?.stop ? "read best" : "read";
    return (
      // biome-ignore lint/a11y/useAriaPropsSupportedByRole: A cell of a table with the role "grid" is a gridcell.
      <td
        class={isRead ? readClasses : undefined}
        aria-selected={isSelected}
        tabIndex={isSelected ? 0 : -1}
        onClick={() => chooseCell(() => cell)}
      >
        {!isStillEmpty && groupedNumber(km)}
      </td>
    );
  }
  const headers = ["to city", ...columns.map(({ cell }) => cell.city)].map((header) => <th scope="col">{header}</th>);
  const body = rows.map((kms, row) => {
    const refuels = corner.refuels + row;
    return (
      <tr>
        <th scope="row">{refuels === 1 ? "1 refuel" : `${refuels} refuels`}</th>
        {columns.map(({ cell: { city } }) => renderCell({ refuels, city }, kms[city - corner.city]))}
      </tr>
    );
  });
  const stops = columns.map((origin) => <td>{highlight.stops?.includes(origin) && origin.stop}</td>);
  return (
    <table role="grid" aria-label={`The reach from city ${lesson.lane.start}, in km`} ref={grid} onKeyDown={onKeyDown}>
      <thead>
        <tr>{headers}</tr>
      </thead>
      <tbody>{body}</tbody>
      <tfoot>{highlight.stops && <tr>{[<th scope="row">j in row {highlight.cell.refuels}</th>, stops]}</tr>}</tfoot>
    </table>
  );
}

export const drawTable = (lesson: Lesson, highlight: TableHighlight, width: number, chooseCell: ChooseCell) => (
  <ReachTable {...{ lesson, highlight, width, chooseCell }} />
);
