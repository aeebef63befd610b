// Draws the road at the top of the picture: a band with the cities on it, their positions in km under them, and the
// headings of the columns on both sides. It also draws the grid lines that run down from the cities behind the lanes.
import { Highlightable } from "../text/highlight";
import { clamp } from "../util/clamp";
import { type CityLabel, cityLabels, withoutOverlaps } from "./city-labels";
import type { Layout } from "./layout";
import { horizontalLines, path, spacedApart } from "./marks";
import { numberWidth, text, withTooltip } from "./text";

/** The y of the middle of the road. */
export const ROAD_Y = 22;
const CITY_NUMBERS_Y = 11;
const POSITIONS_Y = 47;
const GAP_BETWEEN_POSITIONS = 8;

const NEED_HEADINGS = { arithmetic: "km × L/km = litres", litres: "litres needed", share: "share of the tank" };

/** A compact layout has one more row, for the headings. */
export const roadHeight = ({ compact }: Layout) => POSITIONS_Y + (compact ? 20 : 4);

type Unit = { km: number; name: string };

/** Returns km if the labelled positions have room for that, and else the largest unit that still tells them apart. */
function unitFor({ positions }: Layout, labels: CityLabel[]): Unit {
  const kms = labels.map(({ city }) => positions[city - 1]);
  const exactLabels = labels.map((label, index) => ({ ...label, width: numberWidth(kms[index]) }));
  const allFit = withoutOverlaps(exactLabels, 2 * GAP_BETWEEN_POSITIONS).length === labels.length;
  const smallestGap = Math.min(...kms.slice(1).map((km, index) => km - kms[index]));
  if (allFit || smallestGap < 2000) return { km: 1, name: "km" };
  return smallestGap < 2e6 ? { km: 1e3, name: "thousand km" } : { km: 1e6, name: "million km" };
}

function drawHeadings({ compact, hasTallLanes, nameWidth, width, needStyle, hasCircles }: Layout, unit: Unit) {
  const lastRowY = compact ? POSITIONS_Y + 16 : POSITIONS_Y;
  const needHeading = text(width - 8, lastRowY, NEED_HEADINGS[needStyle], "end");
  if (compact) return [text(8, lastRowY, `↑ position in ${unit.name}`), needHeading];
  return [
    text(8, hasCircles ? ROAD_Y + 4 : CITY_NUMBERS_Y, "city"),
    !hasCircles && text(8, ROAD_Y + 6, "road"),
    text(8, POSITIONS_Y, unit.name),
    !hasTallLanes && text(nameWidth, POSITIONS_Y, "refuels", "end"),
    needHeading,
  ];
}

/** Writes the positions of the labelled cities. Where not all fit, the road's ends and the preferred cities win. */
function drawPositions(layout: Layout, labels: CityLabel[], unit: Unit, preferredCities: number[]) {
  const { positions, width, compact, nameWidth, needLeft } = layout;
  const inUnits = (city: number) => Math.round(positions[city - 1] / unit.km);
  const [minX, maxX] = compact ? [0, width] : [nameWidth + 8, needLeft - 16];
  const candidates = labels.map(({ city }) => {
    const labelWidth = numberWidth(inUnits(city));
    return { city, x: clamp(layout.x(city), minX + labelWidth / 2, maxX - labelWidth / 2), width: labelWidth };
  });
  const importantCities = [1, positions.length, ...preferredCities];
  const priority = ({ city }: CityLabel) => Number(importantCities.includes(city));
  candidates.sort((a, b) => priority(b) - priority(a));
  return withoutOverlaps(candidates, GAP_BETWEEN_POSITIONS).map(({ city, x }) => {
    const exactPosition = unit.km > 1 && `km ${positions[city - 1]}`;
    return withTooltip(text(x, POSITIONS_Y, inUnits(city), "middle"), exactPosition);
  });
}

/** Draws a labelled city as a circle on the road, or as a long tick with its number above. */
function drawCity({ city, x, width }: CityLabel, layout: Layout) {
  const { hasCircles } = layout;
  const radius = Math.min(12, width / 2 + 1);
  return (
    <Highlightable as="g" key={city} class="city" data-city={city} subject={`city:${city}`}>
      {hasCircles ? (
        <rect x={x - width / 2} y={ROAD_Y - radius} width={width} height={2 * radius} rx={radius} />
      ) : (
        path(`M${x} ${CITY_NUMBERS_Y + 2}L${layout.x(city)} ${ROAD_Y - 4}V${ROAD_Y + 10}`, "")
      )}
      {text(x, hasCircles ? ROAD_Y + 4.5 : CITY_NUMBERS_Y, city, "strong middle")}
    </Highlightable>
  );
}

/** Where there is no room to label every city, the `preferredCities` are labelled before the others. */
export function drawRoad(layout: Layout, preferredCities: number[] = []) {
  const { positions, x, clipX, inView } = layout;
  const labels = cityLabels(layout, preferredCities);
  const unit = unitFor(layout, labels);
  const cityXs = positions.map((_, index) => x(index + 1)).filter(inView);
  const ticks = spacedApart(cityXs, 0.5).map((tickX) => `M${tickX.toFixed(1)} ${ROAD_Y - 5}v10`);

  return [
    horizontalLines([[clipX(x(1) - 10), clipX(x(positions.length) + 10)]], ROAD_Y, "road-surface"),
    path(ticks.join(""), "city-ticks"),
    ...labels.map((label) => drawCity(label, layout)),
    ...drawPositions(layout, labels, unit, preferredCities),
    ...drawHeadings(layout, unit),
  ];
}

/** Draws a faint line down from each labelled city. */
export function drawGrid(layout: Layout, height: number) {
  const verticalLines = cityLabels(layout).map(({ city }) => `M${layout.x(city)} 0v${height}`);
  return path(verticalLines.join(""), "grid");
}
