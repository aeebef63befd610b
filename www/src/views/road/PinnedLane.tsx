import { describeLane } from "../../draw/lane";
import { pinned, pinnedDrawing } from "../../state/picture/lanes";
import { decider } from "../../state/picture/list";
import { layout } from "../../state/picture/road";
import { sentence } from "../../text/numbers";
import { TruckLane } from "./TruckLane";

/** The deciding lane, held under the road while its own row is out of view. */
export function PinnedLane() {
  const lane = decider.value;
  if (pinned.value === "absent" || !lane || !layout.value) return null;
  const names = {
    role: "img",
    "aria-label": `Decides the tank: ${describeLane(lane)}`,
    "data-pinned": lane.truck,
  } as const;
  return (
    <div id="pinned" style={{ height: `${layout.value.rowHeight}px` }}>
      {pinned.value === "held" ? (
        <TruckLane {...names} lane={lane} layout={layout.value} drawing={pinnedDrawing.value} />
      ) : (
        <p class="quiet">{sentence`◆ Truck ${lane.truck} decides, and is in view below.`}</p>
      )}
    </div>
  );
}
