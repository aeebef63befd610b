// Makes the cities, legs, trucks and tanks in sentences and drawings interactive. Pointing at one highlights it everywhere on
// the page, and clicking one goes to it. The elements only carry data attributes, and the listeners here serve them
// all.
import type { ComponentChildren } from "preact";
import { goToTruck } from "../../state/picture/list";
import { highlight, highlighted } from "../../state/picture/road";
import { tryTank } from "../../state/picture/trial";
import { zoomToLeg } from "../../state/picture/zoom";
import { HighlightContext } from "../../text/highlight";
import { tankSlider } from "../answer/TankSlider";
import { scrollIntoView, useWindowEvents } from "../common/hooks";
import { isWithin, keyHandler } from "../common/keys";
import { laneList } from "../road/Lanes";
import { roadBox } from "../road/Road";

function closestAttribute({ target }: Event, attribute: string) {
  if (!(target instanceof Element)) return undefined;
  return target.closest(`[${attribute}]`)?.getAttribute(attribute) || undefined;
}

function highlightTarget(event: Event) {
  highlight(closestAttribute(event, "data-spot"));
}

function handlePointerOut({ relatedTarget }: PointerEvent) {
  const hasLeftPage = !relatedTarget;
  if (hasLeftPage) highlight();
}

function followLink(event: Event) {
  const leg = closestAttribute(event, "data-leg");
  const truck = closestAttribute(event, "data-follow");
  const tank = closestAttribute(event, "data-tank");
  if (tank) {
    // The verdict replaces the clicked link. The focus goes to the slider, because the field would open a phone's keyboard.
    tankSlider.current?.focus({ preventScroll: true });
    tryTank(tank);
  } else if (leg) {
    const cities = leg.split(" ").map(Number);
    zoomToLeg(cities);
    scrollIntoView(roadBox.current);
  } else if (truck) {
    // The clicked link may vanish in the next render, so the focus moves to the list of lanes.
    laneList.current?.focus({ preventScroll: true });
    goToTruck(Number(truck));
  }
}

/** The links in sentences are not real buttons, so Enter and Space do not click them. */
function handleKeyDown(event: KeyboardEvent) {
  if (isWithin(event, "span[role=button]"))
    keyHandler({ Enter: () => followLink(event), " ": () => followLink(event) })(event);
}

export function HighlightProvider({ children }: { children: ComponentChildren }) {
  useWindowEvents(["pointermove", "pointerdown", "focusin"], highlightTarget);
  useWindowEvents(["pointerout"], handlePointerOut);
  useWindowEvents(["click"], followLink);
  useWindowEvents(["keydown"], handleKeyDown);
  return <HighlightContext value={highlighted.value}>{children}</HighlightContext>;
}
