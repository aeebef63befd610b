// The controls above the list of trucks: "Go to truck", the sort order and the filter. Beside them, two notes say what
// the list holds and which rows are in view.
import { useRef } from "preact/hooks";
import {
  changeList,
  dismissFieldError,
  filterByTypedCity,
  goToTypedTruck,
  invalidField,
  listOptions,
  scrollTarget,
} from "../../state/picture/list";
import { endRow, rows, topRow } from "../../state/picture/scroll";
import { summary } from "../../state/solver/solution";
import { count, sentence } from "../../text/numbers";
import { NUMERIC_INPUT, Select, SyncedInput } from "../common/controls";
import { focusAndSelect, useShortcuts } from "../common/keys";

const ORDER_LABELS = { input: "Input order", largestNeed: "Largest need first", smallestNeed: "Smallest need first" };
const FILTER_LABELS = {
  all: "All trucks",
  deciding: "Deciding trucks",
  stranded: "Stranded trucks",
  passing: "Passing through city",
  bound: "Binding leg after city",
};

/** Says what is wrong with a typed number, what the list is waiting for, or how many trucks pass the filter. */
function listStatusText() {
  if (!rows.value || !summary.value) return;
  const { ready: readyRows, length: rowCount } = rows.value;
  const { trucks, positions } = summary.value;
  const { filter, city, lastCity } = listOptions.value;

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

  if (filter === "all") return;
  const listed = sentence`The list has ${rowCount} of ${count(trucks, "truck")}.`;
  if (filter !== "bound") return listed;
  const endOfRoad = positions.length;
  if (city >= endOfRoad) return sentence`The road ends at city ${endOfRoad}, so no leg comes after it.`;
  return sentence`${listed} Their binding legs overlap cities ${city} to ${Math.min(lastCity, endOfRoad)}.`;
}

const ListStatus = () => (
  <p class="quiet" aria-live="polite">
    {listStatusText()}
  </p>
);

/** Says which rows are in view. It is empty when all of them are. */
function RowsInView() {
  const rowCount = rows.value?.length ?? 0;
  const visibleCount = endRow.value - topRow.value;
  // A row has the same number as its truck only while the list is neither sorted nor filtered.
  const noun = listOptions.value.order === "input" && listOptions.value.filter === "all" ? "Trucks" : "Rows";
  const text = sentence`${noun} ${topRow.value + 1} to ${Math.min(endRow.value, rowCount)} of ${rowCount}`;
  return <p class="quiet">{visibleCount > 0 && visibleCount < rowCount && text}</p>;
}

function handleGoToKeyDown({ key, currentTarget }: KeyboardEvent & { currentTarget: HTMLInputElement }) {
  if (key === "Enter") goToTypedTruck(currentTarget.value);
}

export function ListControls() {
  const goToField = useRef<HTMLInputElement>(null);
  useShortcuts({ g: () => focusAndSelect(goToField.current) });
  const { order, filter, city } = listOptions.value;
  return (
    <div class="controls">
      <input
        {...NUMERIC_INPUT}
        id="go-to"
        ref={goToField}
        enterkeyhint="go"
        placeholder="Go to truck"
        aria-label="Go to truck"
        aria-invalid={invalidField.value === "trucks"}
        onInput={dismissFieldError}
        onKeyDown={handleGoToKeyDown}
      />
      <Select aria-label="Order" value={order} options={ORDER_LABELS} onChoose={(order) => changeList({ order })} />
      <Select aria-label="Show" value={filter} options={FILTER_LABELS} onChoose={(filter) => changeList({ filter })} />
      {(filter === "passing" || filter === "bound") && (
        <SyncedInput
          {...NUMERIC_INPUT}
          id="city"
          syncedValue={city}
          aria-label={filter === "bound" ? "City where the stretch begins" : "City that they pass"}
          aria-invalid={invalidField.value === "cities"}
          onInput={({ currentTarget }) => filterByTypedCity(currentTarget.value)}
        />
      )}
      <ListStatus />
      <RowsInView />
    </div>
  );
}
