// Which cities there is room to label.
import type { Layout } from "./layout";
import { numberWidth } from "./text";

export type CityLabel = { city: number; x: number; width: number };

/** On a long road, cities are labelled in this order: round numbers first. */
const STEPS = [1000, 500, 100, 50, 10, 5, 1];
/** Cities this far out of view still count, so that panning does not change which are labelled. */
const MARGIN = 400;

/** Keeps each label that is at least `gap` clear of those kept before it. */
export function withoutOverlaps(labels: CityLabel[], gap: number, kept: CityLabel[] = []): CityLabel[] {
  for (const label of labels) {
    if (kept.every(({ x, width }) => Math.abs(x - label.x) >= (width + label.width) / 2 + gap)) kept.push(label);
  }
  return kept;
}

function labelsFavouring(
  { positions, x, inView, left, right, compact, dense }: Layout,
  favoured: number[],
): CityLabel[] {
  const cities = positions.length;
  const width = Math.max(compact || dense ? 18 : 24, numberWidth(cities, 13) + (compact ? 6 : 10));
  const label = (city: number) => ({ city, x: x(city), width });
  const near = positions.map((_, at) => at + 1).filter((city) => x(city) > left - MARGIN && x(city) < right + MARGIN);
  const kept = withoutOverlaps([1, cities, ...favoured].map(label), 0);
  for (const step of cities > 40 ? STEPS : [1]) {
    withoutOverlaps(near.filter((city) => city % step === 0).map(label), cities > 40 ? 40 : 0, kept);
  }
  return kept.filter((label) => inView(label.x)).sort((a, b) => a.x - b.x);
}

/** The road and its grid both ask for these in each frame of a zoom. */
const usualLabels: WeakMap<Layout, CityLabel[]> = new WeakMap();

/** The cities in view that there is room for. The usual ones move aside for the favoured only if they must. */
export function cityLabels(layout: Layout, favoured: number[] = []): CityLabel[] {
  const usual = usualLabels.get(layout) ?? labelsFavouring(layout, []);
  usualLabels.set(layout, usual);
  return favoured.every((city) => usual.some((label) => label.city === city))
    ? usual
    : labelsFavouring(layout, favoured);
}
