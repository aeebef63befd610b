// Sorting, filtering and "Go to truck".
import { useRef } from "preact/hooks";
import { goToTyped, listByCity, listing, noSuch, relist, sought } from "../../state/picture/list";
import { endRow, rows, topRow } from "../../state/picture/scroll";
import { summary } from "../../state/solver/solution";
import { count, say } from "../../text/numbers";
import { Choice, Field, NUMERIC } from "../common/controls";
import { enter, useShortcuts } from "../common/keys";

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
  const { filter, city, lastCity } = listing.value;
  if (noSuch.value)
    return say`The ${noSuch.value} are numbered 1 to ${noSuch.value === "trucks" ? trucks : positions.length}.`;
  if (ready !== undefined && sought.value) return say`Going to truck ${sought.value} as soon as every truck is solved.`;
  if (ready === 0) return "The list will change as soon as every truck is solved.";
  if (ready) return say`The first ${ready} rows are sorted, and the rest will be once every truck is solved.`;
  const stretch = filter === "bound" && `, bound between city ${city} and ${lastCity}`;
  return filter !== "all" && say`Listing ${length} of ${count(trucks, "truck")}${stretch}.`;
}

const ListStatus = () => (
  <p class="quiet" aria-live="polite">
    {listingWords()}
  </p>
);

/** Which part of the list is in view, unless all of it is. */
function RowsInView() {
  const [length, shown] = [rows.value?.length ?? 0, endRow.value - topRow.value];
  const things = listing.value.order === "input" && listing.value.filter === "all" ? "Trucks" : "Rows";
  const words = say`${things} ${topRow.value + 1} to ${Math.min(endRow.value, length)} of ${length}`;
  return <p class="quiet">{shown > 0 && shown < length && words}</p>;
}

export function ListControls() {
  const goTo = useRef<HTMLInputElement>(null);
  useShortcuts({ g: () => enter(goTo.current) });
  const { order, filter, city } = listing.value;
  return (
    <div class="controls">
      <input
        {...NUMERIC}
        id="go-to"
        ref={goTo}
        enterkeyhint="go"
        placeholder="Go to truck"
        aria-label="Go to truck"
        aria-invalid={noSuch.value === "trucks"}
        onKeyDown={({ key, currentTarget }) => key === "Enter" && goToTyped(currentTarget.value)}
      />
      <Choice aria-label="Order" value={order} options={ORDERS} choose={(order) => relist({ order })} />
      <Choice aria-label="Show" value={filter} options={FILTERS} choose={(filter) => relist({ filter })} />
      {(filter === "passing" || filter === "bound") && (
        <Field
          {...NUMERIC}
          id="city"
          shows={city}
          aria-label={filter === "bound" ? "City where the stretch begins" : "City that they pass"}
          aria-invalid={noSuch.value === "cities"}
          onInput={({ currentTarget }) => listByCity(currentTarget.value)}
        />
      )}
      <ListStatus />
      <RowsInView />
    </div>
  );
}
