import type { ComponentChildren } from "preact";
import { goToTruck } from "../../state/picture/list";
import { highlight, highlighted } from "../../state/picture/road";
import { zoomToLeg } from "../../state/picture/zoom";
import { HighlightContext } from "../../text/highlight";
import { scrollIntoView, useWindowEvents } from "../common/hooks";
import { laneList } from "../road/Lanes";
import { roadBox } from "../road/Road";

const nearest = ({ target }: Event, attribute: string) =>
  (target instanceof Element && target.closest(`[${attribute}]`)?.getAttribute(attribute)) || undefined;

function followMention(event: MouseEvent) {
  const [leg, truck] = [nearest(event, "data-leg"), nearest(event, "data-follow")];
  if (leg) {
    zoomToLeg(leg.split(" ").map(Number));
    scrollIntoView(roadBox.current);
  } else if (truck) {
    // The link may be redrawn, so the focus goes along to the lanes.
    laneList.current?.focus({ preventScroll: true });
    goToTruck(Number(truck));
  }
}

/** Brings to life what words and drawings mention: pointing at it lights it up everywhere, and a click goes to it. */
export function HighlightProvider({ children }: { children: ComponentChildren }) {
  useWindowEvents(["pointermove", "pointerdown", "focusin"], (event) => highlight(nearest(event, "data-spot")));
  useWindowEvents(["pointerout"], ({ relatedTarget }) => relatedTarget ?? highlight());
  useWindowEvents(["click"], followMention);
  return <HighlightContext value={highlighted.value}>{children}</HighlightContext>;
}
