// Draws the road at the top of the picture: a line with the cities on it, their positions in km under them, and the
// headings of the columns on both sides. It also draws the grid lines that run down from the cities behind the lanes.
import { Highlightable } from "../text/highlight";
import { isLongNumber } from "../text/numbers";
import { clamp } from "../util/clamp";
import { type CityLabel, cityLabels, withoutOverlaps } from "./city-labels";
import type { Layout } from "./layout";
import { horizontalLines, path, spacedApart } from "./marks";
import { numberWidth, text, withTooltip } from "./text";

/** If the cities in view have fewer pixels each, they get no ticks, which would only make the road look thicker. */
const MIN_PIXELS_PER_TICK = 8;
const GAP_BETWEEN_POSITIONS = 10;

/** Returns the y of the road's line, the radius of a city, and the height of the whole drawing. */
export const roadSizes = ({ dense }: Layout): { y: number; radius: number; height: number } =>
  dense ? { y: 11, radius: 10, height: 38 } : { y: 17, radius: 12, height: 54 };

type Unit = { km: number; name: string };

/** Returns the largest unit that still tells the labelled positions apart. A small input is always shown in km. */
function unitFor({ positions, dense, compact }: Layout, labels: CityLabel[]): Unit {
  const kms = labels.map(({ city }) => positions[city - 1]);
  const smallestGap = Math.min(...kms.slice(1).map((km, index) => km - kms[index]));
  if (!dense || compact || kms.length < 2 || smallestGap < 2000) return { km: 1, name: "km" };
  return smallestGap < 2e6 ? { km: 1e3, name: "thousand km" } : { km: 1e6, name: "million km" };
}

function drawHeadings(layout: Layout, unit: Unit) {
  const { summary, dense, left, width, needLeft } = layout;
  const { y, height } = roadSizes(layout);
  const upperY = y + 4;
  const lowerY = height - 5;
  const needsArePercentages = isLongNumber(summary.tank);
  return [
    text(8, upperY, "city"),
    text(8, lowerY, unit.name),
    dense && text(left - 30, lowerY, "refuels", "end"),
    needsArePercentages && text(width - 8, upperY, "needs this share", "end"),
    needsArePercentages ? text(width - 8, lowerY, "of the tank", "end") : text(needLeft, lowerY, "litres needed"),
  ];
}

/** Writes the positions of the labelled cities. Where not all fit, the road's ends and the preferred cities win. */
function drawPositions(layout: Layout, labels: CityLabel[], unit: Unit, preferredCities: number[]) {
  const { positions, width, compact, dense, left } = layout;
  const y = roadSizes(layout).height - 5;
  const inUnits = (city: number) => Math.round(positions[city - 1] / unit.km);
  // A dense layout has the heading "refuels" just left of the road.
  const minX = dense && !compact ? left - 22 : 0;
  const candidates = labels.map(({ city, x }) => {
    const labelWidth = numberWidth(inUnits(city));
    return { city, x: clamp(x, minX + labelWidth / 2, width - labelWidth / 2), width: labelWidth };
  });
  const importantCities = [1, positions.length, ...preferredCities];
  const priority = ({ city }: CityLabel) => Number(importantCities.includes(city));
  candidates.sort((a, b) => priority(b) - priority(a));
  return withoutOverlaps(candidates, GAP_BETWEEN_POSITIONS).map(({ city, x }) => {
    const exactPosition = unit.km > 1 && `km ${positions[city - 1]}`;
    return withTooltip(text(x, y, inUnits(city), "middle"), exactPosition);
  });
}

/** Where there is no room to label every city, the `preferredCities` are labelled before the others. */
export function drawRoad(layout: Layout, preferredCities: number[] = []) {
  const { positions, x, clipX, inView, width, compact } = layout;
  const { y, radius } = roadSizes(layout);
  const labels = cityLabels(layout, preferredCities);
  const unit = unitFor(layout, labels);
  const cityXs = positions.map((_, index) => x(index + 1)).filter(inView);
  const tickXs = cityXs.length > width / MIN_PIXELS_PER_TICK ? [] : spacedApart(cityXs, 2);

  return [
    horizontalLines([[clipX(x(1)), clipX(x(positions.length))]], y, "road"),
    path(tickXs.map((tickX) => `M${tickX.toFixed(1)} ${y - 4}v8`).join(""), "ticks"),
    ...labels.map((label) => (
      <Highlightable as="g" key={label.city} class="city" data-city={label.city} subject={`city:${label.city}`}>
        <rect x={label.x - label.width / 2} y={y - radius} width={label.width} height={2 * radius} rx={radius} />
        {text(label.x, y + 4.5, label.city, "strong middle")}
      </Highlightable>
    )),
    ...drawPositions(layout, labels, unit, preferredCities),
    ...(compact ? [] : drawHeadings(layout, unit)),
  ];
}

/** Draws a faint line down from each labelled city. */
export function drawGrid(layout: Layout, height: number) {
  const verticalLines = cityLabels(layout).map(({ x }) => `M${x} 0v${height}`);
  return path(verticalLines.join(""), "grid");
}
