// How the road is shown: its width, the spacing of its cities, the zoom, and what is highlighted on it.
import { action, computed, signal } from "@preact/signals";
import type { Summary } from "../../../pkg/trucks.js";
import { layOut, type RoadView } from "../../draw/layout";
import { gapWidths, type Spacing, WHOLE_ROAD } from "../../draw/scale";
import { pictureField } from "../solver/solution";
import { isDense } from "./page-layout";

const summary = pictureField("summary");

/** The width of a city's circle in pixels: on a narrow screen, and on others. */
const COMPACT_CITY_WIDTH = 17;
const CITY_WIDTH = 24;

/** In the drawings' units (see units.ts). */
export const width = signal(0);
export const spacing = signal<Spacing>("true");
/** The zoom is in fractions of the road and not in pixels, so resizing the window keeps the same part in view. */
export const zoom = signal(WHOLE_ROAD);
/** The road as it was when the user began to drag a city. The scale stays that of this road until the drag ends. */
export const summaryBeforeDrag = signal<Summary>();
/** What the pointer or the focus is on: "city:3", the stretch "city:1-3", or "truck:6". */
export const highlighted = signal<string>();

const unzoomedView = computed<RoadView>(() => ({
  width: width.value,
  spacing: spacing.value,
  dense: isDense.value,
  zoom: WHOLE_ROAD,
}));
export const view = computed<RoadView>(() => ({
  ...unzoomedView.value,
  zoom: zoom.value,
  summaryBeforeDrag: summaryBeforeDrag.value,
}));
export const layout = computed(() =>
  summary.value && width.value > 0 ? layOut(summary.value, view.value) : undefined,
);

/** The highlighted cities: none, one, or the two ends of a stretch. */
export const highlightedCities = computed(() => {
  const [kind, numbers] = highlighted.value?.split(":") ?? [];
  const cities = kind === "city" ? numbers.split("-").map(Number) : [];
  return cities.filter((city) => city <= (summary.value?.positions.length ?? 0));
});

/** Whether cities overlap at true scale, where even spacing would show them. */
export const isCrowded = computed(() => {
  const road = summaryBeforeDrag.value ?? summary.value;
  if (!road || width.value === 0 || spacing.value === "even") return false;
  const whole = layOut(road, unzoomedView.value);
  const gaps = gapWidths(whole);
  const evenGap = (whole.right - whole.left) / gaps.length;
  const cityWidth = whole.compact ? COMPACT_CITY_WIDTH : CITY_WIDTH;
  const evenSpacingHasRoom = evenGap > CITY_WIDTH + 2;
  const twoCitiesOverlap = evenSpacingHasRoom && Math.min(...gaps) < cityWidth;
  // On a road with cities at random positions, only about one gap in eight is this narrow.
  const manyGapsAreNarrow = gaps.filter((gap) => gap < evenGap / 8).length > gaps.length / 3;
  return twoCitiesOverlap || manyGapsAreNarrow;
});

export function resizeRoad(units: number) {
  width.value = units;
}

export function zoomToFit() {
  zoom.value = WHOLE_ROAD;
}

export const setSpacing = action((next: Spacing) => {
  spacing.value = next;
  zoomToFit();
});

export function setCityDragging(isDragging: boolean) {
  summaryBeforeDrag.value = isDragging ? summary.value : undefined;
}

export function highlight(subject?: string) {
  highlighted.value = subject;
}
