// The card with the main picture. From top to bottom it holds a toolbar, the road with its cities, a lane for each
// truck, and the legend.

import { isPartial } from "../../state/current/shown-input";
import { allNeeds, expectsSolution, isPictureStale } from "../../state/current/solution";
import { Named } from "../common/Named";
import { hasKeyboardFocus } from "./CityHandle";
import { Lanes } from "./Lanes";
import { Legend } from "./Legend";
import { ListControls, RowsInView } from "./ListControls";
import { Road } from "./Road";
import { ViewControls } from "./ViewControls";
import { Zoomable } from "./Zoomable";
import "./picture.css";
import "./stale.css";

/** Says what the mouse can do, or what the keys do while a city has the keyboard focus. */
const UsageHint = () => (
  <p class="quiet two-lines usage-hint" hidden={isPartial.value}>
    <span hidden={hasKeyboardFocus.value}>{"Click a truck to open it.\nDrag a city to move it."}</span>
    <span id="city-keys" hidden={!hasKeyboardFocus.value}>
      {"← → move this city.\n↑ ↓ choose another city."}
    </span>
  </p>
);

export const Picture = () => (
  <Named
    as="section"
    id="picture"
    class="card"
    name="Trucks on the road"
    hidden={!expectsSolution.value && !isPictureStale.value}
    inert={isPictureStale.value}
    data-stale={isPictureStale.value ? "" : undefined}
    data-all-solved={allNeeds.value ? "" : undefined}
  >
    {isPictureStale.value && <p class="stale-note">Out of date: this picture is from before the error.</p>}
    <div class="toolbar">
      <ListControls />
      <UsageHint />
      <ViewControls />
    </div>
    <Zoomable>
      <Road />
      <Lanes />
    </Zoomable>
    <div class="footer">
      <Legend />
      <RowsInView />
    </div>
  </Named>
);
