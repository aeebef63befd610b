// Sorting, filtering and "Go to truck".
import { useRef } from "preact/hooks";
import {
  changeList,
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

const ORDERS = { input: "Input order", largestNeed: "Largest need", smallestNeed: "Smallest need" };
const FILTERS = {
  all: "All trucks",
  deciding: "Deciding",
  stranded: "Stranded",
  passing: "Passing city",
  bound: "Bound at city",
};

function listingWords() {
  if (!rows.value || !summary.value) return;
  const [{ ready, length }, { trucks, positions }] = [rows.value, summary.value];
  const { filter, city, lastCity } = listOptions.value;
  if (invalidField.value)
    return sentence`The ${invalidField.value} are numbered 1 to ${invalidField.value === "trucks" ? trucks : positions.length}.`;
  if (ready !== undefined && scrollTarget.value)
    return sentence`Going to truck ${scrollTarget.value} as soon as every truck is solved.`;
  if (ready === 0) return "The list will change as soon as every truck is solved.";
  if (ready) return sentence`The first ${ready} rows are sorted, and the rest will be once every truck is solved.`;
  const stretch = filter === "bound" && `, bound between city ${city} and ${lastCity}`;
  return filter !== "all" && sentence`Listing ${length} of ${count(trucks, "truck")}${stretch}.`;
}

const ListStatus = () => (
  <p class="quiet" aria-live="polite">
    {listingWords()}
  </p>
);

/** Which part of the list is in view, unless all of it is. */
function RowsInView() {
  const [length, shown] = [rows.value?.length ?? 0, endRow.value - topRow.value];
  const things = listOptions.value.order === "input" && listOptions.value.filter === "all" ? "Trucks" : "Rows";
  const words = sentence`${things} ${topRow.value + 1} to ${Math.min(endRow.value, length)} of ${length}`;
  return <p class="quiet">{shown > 0 && shown < length && words}</p>;
}

export function ListControls() {
  const goTo = useRef<HTMLInputElement>(null);
  useShortcuts({ g: () => focusAndSelect(goTo.current) });
  const { order, filter, city } = listOptions.value;
  return (
    <div class="controls">
      <input
        {...NUMERIC_INPUT}
        id="go-to"
        ref={goTo}
        enterkeyhint="go"
        placeholder="Go to truck"
        aria-label="Go to truck"
        aria-invalid={invalidField.value === "trucks"}
        onKeyDown={({ key, currentTarget }) => key === "Enter" && goToTypedTruck(currentTarget.value)}
      />
      <Select aria-label="Order" value={order} options={ORDERS} onChoose={(order) => changeList({ order })} />
      <Select aria-label="Show" value={filter} options={FILTERS} onChoose={(filter) => changeList({ filter })} />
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
