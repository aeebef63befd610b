// The view of the road: its width, spacing and zoom, and what is pointed at.
import { action, computed, signal } from "@preact/signals";
import type { Summary } from "../../../pkg/trucks.js";
import { layOut, type RoadView } from "../../draw/layout";
import { gapWidths, type Spacing, WHOLE_ROAD } from "../../draw/scale";
import { summary } from "../solver/solution";
import { isDense } from "./page-layout";

export const width = signal(0);
export const spacing = signal<Spacing>("true");
/** It is held as shares of the road, so a resize keeps the view. */
export const zoom = signal(WHOLE_ROAD);
/** What the layout is held to while a city is dragged. */
export const roadDuringDrag = signal<Summary>();
/** The spot that is lit. */
export const highlighted = signal<string>();

const wholeView = computed<RoadView>(() => ({
  width: width.value,
  spacing: spacing.value,
  dense: isDense.value,
  zoom: WHOLE_ROAD,
}));
export const view = computed<RoadView>(() => ({
  ...wholeView.value,
  zoom: zoom.value,
  summaryBeforeDrag: roadDuringDrag.value,
}));
export const layout = computed(() =>
  summary.value && width.value > 0 ? layOut(summary.value, view.value) : undefined,
);

/** The cities that are pointed at: none, one, or the ends of a stretch. */
export const highlightedCities = computed(() => {
  const cities = highlighted.value?.startsWith("city:") ? highlighted.value.slice(5).split("-").map(Number) : [];
  return cities.filter((city) => city <= (summary.value?.positions.length ?? 0));
});

/** Whether true scale hides cities that even spacing would show. */
export const isCrowded = computed(() => {
  const road = roadDuringDrag.value ?? summary.value;
  if (!road || width.value === 0 || spacing.value === "even") return false;
  const whole = layOut(road, wholeView.value);
  const gaps = gapWidths(whole);
  const even = (whole.right - whole.left) / gaps.length;
  const twoOverlap = even > 26 && Math.min(...gaps) < (whole.compact ? 17 : 24);
  // On a road with cities at random, about one gap in eight is that narrow.
  const manyCollapse = gaps.filter((gap) => gap < even / 8).length > gaps.length / 3;
  return twoOverlap || manyCollapse;
});

export function resizeRoad(pixels: number) {
  width.value = pixels;
}

export function zoomToFit() {
  zoom.value = WHOLE_ROAD;
}

export const setSpacing = action((how: Spacing) => {
  spacing.value = how;
  zoomToFit();
});

export function setCityDragging(isFrozen: boolean) {
  roadDuringDrag.value = isFrozen ? summary.value : undefined;
}

export function highlight(spot?: string) {
  highlighted.value = spot;
}
