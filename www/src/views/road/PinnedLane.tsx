// Shows the lane of the truck that decides the answer just under the road, while its own row is scrolled out of view.
// When that row is in view, a note fills the space, so that the list does not jump.

import { describeLane } from "../../draw/lane";
import { pinned, pinnedDrawing } from "../../state/picture/lanes";
import { decider } from "../../state/picture/list";
import { layout } from "../../state/picture/road";
import { toPixels } from "../../state/picture/units";
import { sentence } from "../../text/numbers";
import { TruckLane } from "./TruckLane";

export function PinnedLane() {
  const lane = decider.value;
  if (pinned.value === "absent" || !lane || !layout.value) return null;
  return (
    <div id="pinned" style={{ height: `${toPixels(layout.value.rowHeight)}px` }}>
      {pinned.value === "held" ? (
        <TruckLane
          role="img"
          aria-label={`Decides the tank: ${describeLane(lane)}`}
          data-pinned={lane.truck}
          lane={lane}
          layout={layout.value}
          drawing={pinnedDrawing.value}
        />
      ) : (
        <p class="quiet">{sentence`◆ Truck ${lane.truck} decides the answer. You can see it below.`}</p>
      )}
    </div>
  );
}
