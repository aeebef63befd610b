// Connects the browser's scrollbar to the list of lanes. The list can be taller than a browser allows an element to be.
// The scrolling element's height is then capped, its scrollTop is scaled to an offset in the whole list, and the wheel
// is handled here so that it still moves the list at the usual speed.

import { computed } from "@preact/signals";
import { scrollList } from "../../state/picture/list";
import { lastOffset, listHeight, offset, rows, viewHeight } from "../../state/picture/scroll";
import { toPixels, toUnits } from "../../state/picture/units";
import { clamp } from "../../util/clamp";

/** Chromium limits an element to 2^25 device pixels. This height is below that at pixel ratios of up to 8. */
const MAX_ELEMENT_HEIGHT = 4_000_000;
/** Some browsers measure a turn of the wheel in lines of text. */
const UNITS_PER_LINE = 16;

export const scrollHeight = computed(() => Math.min(toPixels(listHeight.value), MAX_ELEMENT_HEIGHT));
const maxScrollTop = computed(() => scrollHeight.value - toPixels(viewHeight.value));

/** The scrollTop that matches the list's offset. A scroll event with any other value comes from the user. */
let syncedScrollTop = 0;

/** Moves the scrollbar to match the list's offset, which a key or "Go to truck" may have changed. */
export function syncScrollbar(list: Element | null) {
  const scrollTop = offset.value === 0 ? 0 : (offset.value / lastOffset.value) * maxScrollTop.value;
  // Setting scrollTop forces a layout and stops a smooth scroll, so it is done only when needed.
  if (!list || Math.abs(scrollTop - syncedScrollTop) < 1) return;
  list.scrollTop = scrollTop;
  syncedScrollTop = list.scrollTop;
}

export function handleScroll({ currentTarget: list }: { currentTarget: Element }) {
  const { scrollTop } = list;
  if (scrollTop === syncedScrollTop) return;
  syncedScrollTop = scrollTop;
  // The browser also scrolls when the list goes away, and that must not change the view.
  if (!rows.value) return;
  // The element is measured, because it may have been resized and `viewHeight` learns that only after this event. At a
  // fractional pixel ratio, scrollTop stops just short of its maximum.
  const isAtEnd = scrollTop >= list.scrollHeight - list.clientHeight - 1;
  const share = isAtEnd ? 1 : scrollTop / maxScrollTop.value;
  scrollList(lastOffset.value * share);
}

export function handleWheel(event: WheelEvent) {
  // The browser scrolls a list that is not capped. With Ctrl or Shift, the wheel zooms or pans the road.
  if (toPixels(listHeight.value) <= MAX_ELEMENT_HEIGHT || event.ctrlKey || event.shiftKey) return;
  // The event's deltaMode is 0 for pixels, 1 for lines and 2 for pages.
  const unitsPerDelta = [toUnits(1), UNITS_PER_LINE, viewHeight.value][event.deltaMode];
  const newOffset = offset.value + event.deltaY * unitsPerDelta;
  // At either end of the list, the event is left to scroll the page.
  if (clamp(newOffset, 0, lastOffset.value) === offset.value) return;
  event.preventDefault();
  scrollList(newOffset);
}
