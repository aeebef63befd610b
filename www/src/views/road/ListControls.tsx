// The controls above the list of trucks: "Go to truck", the sort order and the filter. Two notes say what the list
// holds and which rows are in view.
import { computed } from "@preact/signals";
import { useRef } from "preact/hooks";
import { summary } from "../../state/current/solution";
import {
  changeList,
  dismissFieldError,
  filterByTypedCity,
  goToTypedTruck,
  invalidField,
  listOptions,
  scrollTarget,
} from "../../state/picture/list";
import { layout } from "../../state/picture/road";
import { endRow, rows, topRow } from "../../state/picture/scroll";
import { count, sentence } from "../../text/numbers";
import { Button, NUMERIC_INPUT, Select, SyncedInput } from "../common/controls";
import { focusAndSelect, keyHandler, useShortcuts } from "../common/keys";

/** Up to this many trucks are quicker to look through than to sort or filter. */
const FEW_TRUCKS = 10;

const ORDER_LABELS = { input: "Input order", largestNeed: "Largest need first", smallestNeed: "Smallest need first" };
const FILTER_LABELS = {
  all: "All trucks",
  deciding: "Deciding trucks",
  stranded: "Stranded trucks",
  passing: "Passing through city",
};

/** Says what is wrong with a typed number, what the list is waiting for, or how many trucks pass the filter. */
function listStatusText() {
  if (!rows.value || !summary.value) return;
  const { ready: readyRows, length: rowCount } = rows.value;
  const { trucks, positions } = summary.value;
  const { filter } = listOptions.value;

  if (invalidField.value) {
    const lastNumber = invalidField.value === "trucks" ? trucks : positions.length;
    return sentence`The ${invalidField.value} are numbered 1 to ${lastNumber}.`;
  }

  const isStillSolving = readyRows !== undefined;
  if (isStillSolving) {
    if (scrollTarget.value)
      return sentence`The list will go to truck ${scrollTarget.value} as soon as every truck is solved.`;
    if (readyRows === 0) return "The list will change as soon as every truck is solved.";
    return sentence`The first ${readyRows} rows are sorted. The rest will be sorted when every truck is solved.`;
  }

  if (filter !== "all") return sentence`The list has ${rowCount} of ${count(trucks, "truck")}.`;
}

const ListStatus = () => (
  <p class="quiet" aria-live="polite">
    {listStatusText()}
  </p>
);

/** Says which rows are in view. It is empty when all of them are. */
export function RowsInView() {
  const rowCount = rows.value?.length ?? 0;
  const visibleCount = endRow.value - topRow.value;
  // A row has the same number as its truck only while the list is neither sorted nor filtered.
  const noun = listOptions.value.order === "input" && listOptions.value.filter === "all" ? "Trucks" : "Rows";
  const text = sentence`${noun} ${topRow.value + 1} to ${Math.min(endRow.value, rowCount)} of ${rowCount}`;
  return <p class="quiet">{visibleCount > 0 && visibleCount < rowCount && text}</p>;
}

function GoToTruck() {
  const field = useRef<HTMLInputElement>(null);
  useShortcuts({ g: () => focusAndSelect(field.current) });
  const go = () => goToTypedTruck(field.current?.value ?? "");
  // This is not a <form>, because a frame's sandbox may forbid forms.
  return (
    <span class="button-group">
      <input
        {...NUMERIC_INPUT}
        id="go-to"
        ref={field}
        enterkeyhint="go"
        placeholder="Go to truck"
        aria-label="Go to truck"
        aria-invalid={invalidField.value === "trucks"}
        onInput={dismissFieldError}
        onKeyDown={keyHandler({ Enter: go })}
      />
      <Button onClick={go}>Go</Button>
    </span>
  );
}

const hasManyTrucks = computed(() => (layout.value?.summary.trucks ?? 0) > FEW_TRUCKS);

export function ListControls() {
  const { order, filter, city } = listOptions.value;
  // A link in the answer can filter even a short list, and the menus then show how to undo that.
  const hasMenus = hasManyTrucks.value || order !== "input" || filter !== "all";
  return (
    <div class="controls">
      <GoToTruck />
      {hasMenus && [
        <Select aria-label="Order" value={order} options={ORDER_LABELS} onChoose={(order) => changeList({ order })} />,
        <Select
          aria-label="Show"
          value={filter}
          options={FILTER_LABELS}
          onChoose={(filter) => changeList({ filter })}
        />,
      ]}
      {filter === "passing" && (
        <SyncedInput
          {...NUMERIC_INPUT}
          id="city"
          syncedValue={city}
          aria-label="City that they pass"
          aria-invalid={invalidField.value === "cities"}
          onInput={({ currentTarget }) => filterByTypedCity(currentTarget.value)}
        />
      )}
      <ListStatus />
    </div>
  );
}
