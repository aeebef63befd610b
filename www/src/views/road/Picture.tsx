// The picture's card: the road, and the trucks' lanes under it.
import { isPartial } from "../../state/input/current";
import { listHeight } from "../../state/picture/scroll";
import { expectsSolution, summary } from "../../state/solver/solution";
import { useFixedHeight } from "../common/fixed-height";
import { isMovedByKeys } from "./CityHandle";
import { Lanes } from "./Lanes";
import { Legend } from "./Legend";
import { ListControls } from "./ListControls";
import { PinnedLane } from "./PinnedLane";
import { Road } from "./Road";
import { ViewControls } from "./ViewControls";
import { Zoomable } from "./Zoomable";
import "./picture.css";

const Hint = () => (
  <p class="quiet" hidden={isPartial.value}>
    <span hidden={isMovedByKeys.value}>Click a truck to open it. Drag a city to move it.</span>
    <span id="city-keys" hidden={!isMovedByKeys.value}>
      ← → move this city. ↑ ↓ choose another.
    </span>
  </p>
);

export const Picture = () => (
  <section
    id="picture"
    class="card"
    aria-label="Trucks on the road"
    hidden={!expectsSolution.value}
    ref={useFixedHeight()}
  >
    <div class="toolbar">
      <ListControls />
      <ViewControls />
    </div>
    <Zoomable>
      <Road />
      <PinnedLane />
      <Lanes />
    </Zoomable>
    {summary.value && listHeight.value === 0 && <p class="quiet nobody">No truck is like that.</p>}
    <div class="toolbar footer">
      <Legend />
      <Hint />
    </div>
  </section>
);
