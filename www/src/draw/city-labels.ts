// Chooses which cities get their number written on the road. A long road has room for only some of them.
import type { Layout } from "./layout";
import { numberWidth, STRONG_FONT_SIZE } from "./text";

/** `x` is the label's centre, which may be a little beside its city. */
type Extent = { x: number; width: number };
export type CityLabel = Extent & { city: number };

/** A road with more cities than this labels round numbers first, and leaves space between its labels. */
const MANY_CITIES = 40;
const GAP_ON_LONG_ROAD = 30;
/** To make room for its neighbours, a number may stand up to this many units beside its city. */
const MAX_SHIFT = 14;
/** On a long road, multiples of these are labelled in this order. */
const ROUND_NUMBERS = [1000, 500, 100, 50, 10, 5, 1];
/** Cities up to this many units out of view still take up room, so that panning does not change which are labelled. */
const OFF_SCREEN_MARGIN = 400;

/** Adds to `kept` each label that is at least `gap` units away from all those kept before it, and returns `kept`. */
export function withoutOverlaps<Label extends Extent>(labels: Label[], gap: number, kept: Label[] = []) {
  for (const label of labels) {
    const hasRoom = kept.every(({ x, width }) => Math.abs(x - label.x) >= (width + label.width) / 2 + gap);
    if (hasRoom) kept.push(label);
  }
  return kept;
}

/** Moves overlapping labels apart. Returns undefined if one of them would end up too far from its city. */
function spreadApart(labels: CityLabel[]): CityLabel[] | undefined {
  const distanceAfter = (index: number) => (labels[index].width + labels[index + 1].width) / 2;
  const pushedRight = labels.map(({ x }) => x);
  const pushedLeft = [...pushedRight];
  for (let index = 1; index < labels.length; index++)
    pushedRight[index] = Math.max(pushedRight[index], pushedRight[index - 1] + distanceAfter(index - 1));
  for (let index = labels.length - 2; index >= 0; index--)
    pushedLeft[index] = Math.min(pushedLeft[index], pushedLeft[index + 1] - distanceAfter(index));
  // Neither list has an overlap, so their average has none either.
  const spread = labels.map((label, index) => ({ ...label, x: (pushedLeft[index] + pushedRight[index]) / 2 }));
  return spread.every(({ x }, index) => Math.abs(x - labels[index].x) <= MAX_SHIFT) ? spread : undefined;
}

/** Labels every city if it can. Otherwise it gives room to the first and last city, the preferred ones, and then the rest. */
function chooseLabels(layout: Layout, preferredCities: number[]): CityLabel[] {
  const { positions, x, inView, left, right, hasCircles, circleWidth } = layout;
  const cityCount = positions.length;
  const widthOf = (city: number) => (hasCircles ? circleWidth : numberWidth(city, STRONG_FONT_SIZE) + 5);
  const labelOf = (city: number) => ({ city, x: x(city), width: widthOf(city) });
  const isNearView = (city: number) => x(city) > left - OFF_SCREEN_MARGIN && x(city) < right + OFF_SCREEN_MARGIN;
  const candidates = positions.map((_, index) => index + 1).filter(isNearView);

  const isLongRoad = cityCount > MANY_CITIES;
  const everyLabel = !isLongRoad && !hasCircles && spreadApart(candidates.map(labelOf));
  if (everyLabel) return everyLabel.filter(({ city }) => inView(x(city)));

  const kept = withoutOverlaps([1, cityCount, ...preferredCities].map(labelOf), 0);
  for (const divisor of isLongRoad ? ROUND_NUMBERS : [1]) {
    const multiples = candidates.filter((city) => city % divisor === 0);
    withoutOverlaps(multiples.map(labelOf), isLongRoad ? GAP_ON_LONG_ROAD : 0, kept);
  }
  return kept.filter((label) => inView(label.x)).sort((a, b) => a.x - b.x);
}

/** The default labels are cached, because both the road and its grid ask for them in each frame of a zoom. */
const defaultLabelsCache: WeakMap<Layout, CityLabel[]> = new WeakMap();

/** Returns the labels in view, from left to right. They differ from the default only if that lacks a preferred city. */
export function cityLabels(layout: Layout, preferredCities: number[] = []): CityLabel[] {
  const defaultLabels = defaultLabelsCache.get(layout) ?? chooseLabels(layout, []);
  defaultLabelsCache.set(layout, defaultLabels);
  const hasAllPreferred = preferredCities.every((city) => defaultLabels.some((label) => label.city === city));
  return hasAllPreferred ? defaultLabels : chooseLabels(layout, preferredCities);
}
