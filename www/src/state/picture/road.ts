// How the road is shown: its width, the spacing of its cities, the zoom, and what is highlighted on it.
import { computed, signal } from "@preact/signals";
import type { Summary } from "../../../pkg/trucks.js";
import { layOut, type RoadView } from "../../draw/layout";
import { gapWidths, type Spacing, WHOLE_ROAD } from "../../draw/scale";
import { linkedSignal } from "../../util/linked-signal";
import { changeView, current, viewField } from "../current/shown-input";
import { pictureField } from "../current/solution";

const summary = pictureField("summary");

/** In the drawings' units (see units.ts). */
export const width = signal(0);
/** The height that the pinned lane and the list of lanes share. */
export const room = signal(0);
export const spacing = viewField("spacing");
export const zoom = viewField("zoom");
/** The road as it was when the user began to drag a city. The scale stays that of this road until the drag ends. */
export const summaryBeforeDrag = linkedSignal<Summary>({ resetOn: () => current.value });
/** What the pointer or the focus is on: "city:3", the stretch "city:1-3", or "truck:6". */
export const highlighted = signal<string>();

export const view = computed<RoadView>(() => ({
  width: width.value,
  height: room.value,
  spacing: spacing.value,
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

/** The distances between neighbouring cities on the whole road at true scale, and the width of a city's circle. */
const trueScale = computed(() => {
  const road = summaryBeforeDrag.value ?? summary.value;
  if (!road || width.value === 0) return;
  const whole = layOut(road, { width: width.value, height: 0, spacing: "true", zoom: WHOLE_ROAD });
  const gaps = gapWidths(whole);
  return { gaps, evenGap: (whole.right - whole.left) / gaps.length, cityWidth: whole.circleWidth };
});

/** Whether two cities overlap at true scale. Only then can zooming or another spacing show more. */
export const hasOverlap = computed(() => {
  const { gaps = [], cityWidth = 0 } = trueScale.value ?? {};
  return Math.min(...gaps) < cityWidth;
});

/** Whether even spacing would show cities that overlap now. */
export const isCrowded = computed(() => {
  if (!trueScale.value || !hasOverlap.value || spacing.value === "even") return false;
  const { gaps, evenGap, cityWidth } = trueScale.value;
  // On a road with cities at random positions, only about one gap in eight is this narrow.
  const manyGapsAreNarrow = gaps.filter((gap) => gap < evenGap / 8).length > gaps.length / 3;
  const canPartTwoCities = evenGap > cityWidth && Math.min(...gaps) < cityWidth / 4;
  return canPartTwoCities || manyGapsAreNarrow;
});

export const zoomToFit = () => changeView({ zoom: WHOLE_ROAD });

export const setSpacing = (spacing: Spacing) => changeView({ spacing, zoom: WHOLE_ROAD });

export function setCityDragging(isDragging: boolean) {
  summaryBeforeDrag.value = isDragging ? summary.value : undefined;
}

export function highlight(subject?: string) {
  highlighted.value = subject;
}
