// Scrolls a list that is taller than a browser lets an element be. Past the cap, the scrollbar is a scaled-down
// map of the list, and the wheel moves the list by true pixels.
import { computed } from "@preact/signals";
import { scrollList } from "../../state/picture/list";
import { lastOffset, listHeight, offset, viewHeight } from "../../state/picture/scroll";
import { clamp } from "../../util/clamp";

/** Under Chromium's cap of 2^25 device pixels, up to a pixel ratio of 8. */
const TALLEST = 4_000_000;

export const scrollHeight = computed(() => Math.min(listHeight.value, TALLEST));
const lastTop = computed(() => scrollHeight.value - viewHeight.value);

/** The scrollTop that matches the offset: any other was set by the user. */
let knownTop = 0;

export function placeScrollbar(list: Element | null) {
  const top = offset.value && (offset.value / lastOffset.value) * lastTop.value;
  // Setting it forces a layout, and would end a smooth scroll.
  if (!list || Math.abs(top - knownTop) < 1) return;
  list.scrollTop = top;
  knownTop = list.scrollTop;
}

export function scrolled({ currentTarget: { scrollTop } }: { currentTarget: Element }) {
  if (scrollTop === knownTop) return;
  knownTop = scrollTop;
  // On a fractional pixel ratio, scrollTop stops just short of the end.
  scrollList(lastOffset.value * (scrollTop >= lastTop.value - 1 ? 1 : scrollTop / lastTop.value));
}

export function wheeled(event: WheelEvent) {
  if (listHeight.value <= TALLEST || event.ctrlKey || event.shiftKey) return;
  const pixels = event.deltaY * [1, 16, viewHeight.value][event.deltaMode];
  if (clamp(offset.value + pixels, 0, lastOffset.value) === offset.value) return;
  event.preventDefault();
  scrollList(offset.value + pixels);
}
