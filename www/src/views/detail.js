// The open truck's card.
import { byId, fill } from "../dom.js";
import { drawLaneTrack } from "../picture/lane.js";
import { currentLayout, LAYOUT } from "../state/layout.js";
import { state, update, watch } from "../state/store.js";
import { truckLink } from "./mentions.js";

function show() {
  const { detail, closed } = state;
  const layout = currentLayout();
  byId("detail").hidden = !detail || closed;
  if (!detail || !layout) return;
  fill(byId("detail-name"), truckLink(detail.lane.truck));
  fill(byId("detail-picture"), drawLaneTrack(detail.lane, layout));
}

export function mountDetail() {
  byId("close").onclick = () => {
    update({ closed: true });
    byId("lanes").focus();
  };
  watch([...LAYOUT, "detail", "closed"], show);
}
