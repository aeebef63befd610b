// The card with the main picture. From top to bottom it holds a toolbar, the road with its cities, a lane for each
// truck, and the legend.
import { isPartial } from "../../state/input/current";
import { pinned } from "../../state/picture/lanes";
import { rows } from "../../state/picture/scroll";
import { expectsSolution, isPictureStale } from "../../state/solver/solution";
import { useFixedHeight } from "../common/fixed-height";
import { hasKeyboardFocus } from "./CityHandle";
import { Lanes } from "./Lanes";
import { Legend } from "./Legend";
import { ListControls } from "./ListControls";
import { PinnedLane } from "./PinnedLane";
import { Road } from "./Road";
import { ViewControls } from "./ViewControls";
import { Zoomable } from "./Zoomable";
import "./picture.css";
import "./stale.css";

/** Says what the mouse can do, or what the keys do while a city has the keyboard focus. */
const UsageHint = () => (
  <p class="quiet usage-hint" hidden={isPartial.value}>
    <span hidden={hasKeyboardFocus.value}>{"Click a truck to open it.\nDrag a city to move it."}</span>
    <span id="city-keys" hidden={!hasKeyboardFocus.value}>
      {"← → move this city.\n↑ ↓ choose another city."}
    </span>
  </p>
);

/** The deciding truck's lane stays pinned above an empty list, so the note explains that lane too. */
function EmptyListNote() {
  const isListComplete = rows.value?.ready === undefined;
  if (!isListComplete || rows.value?.length !== 0) return null;
  const aboutPinnedLane = pinned.value === "held" ? " The truck above is shown because it decides the answer." : "";
  return <p class="quiet empty-list">{`No truck matches this filter.${aboutPinnedLane}`}</p>;
}

export const Picture = () => (
  <section
    id="picture"
    class="card"
    aria-label="Trucks on the road"
    hidden={!expectsSolution.value && !isPictureStale.value}
    inert={isPictureStale.value}
    data-stale={isPictureStale.value ? "" : undefined}
    ref={useFixedHeight()}
  >
    {isPictureStale.value && <p class="stale-note">Out of date: this picture is from before the error.</p>}
    <div class="toolbar">
      <ListControls />
      <UsageHint />
      <ViewControls />
    </div>
    <Zoomable>
      <Road />
      <PinnedLane />
      <Lanes />
    </Zoomable>
    <EmptyListNote />
    <div class="toolbar footer">
      <Legend />
    </div>
  </section>
);
