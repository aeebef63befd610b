// The cities on their line, with their numbers and positions.

import { Highlightable } from "../text/highlight";
import { isLongNumber } from "../text/numbers";
import { clamp } from "../util/clamp";
import type { CityLabel } from "./city-labels";
import { cityLabels, withoutOverlaps } from "./city-labels";
import type { Layout } from "./layout";
import { horizontalLines, path, spacedApart } from "./marks";
import { numberWidth, text, withTooltip } from "./text";

export const roadSizes = ({ dense }: Layout): { y: number; radius: number; height: number } =>
  dense ? { y: 11, radius: 10, height: 38 } : { y: 17, radius: 12, height: 54 };

/** The largest unit that still tells the labelled positions apart. A small input keeps its own numbers. */
function unitFor({ positions, dense, compact }: Layout, labels: CityLabel[]): [number, string] {
  const kms = labels.map(({ city }) => positions[city - 1]);
  const closest = Math.min(...kms.slice(1).map((km, at) => km - kms[at]));
  if (!dense || compact || kms.length < 2 || closest < 2000) return [1, "km"];
  return closest < 2e6 ? [1e3, "thousand km"] : [1e6, "million km"];
}

function drawHeadings(layout: Layout, unit: string) {
  const { summary, dense, left, width, needLeft } = layout;
  const { y, height } = roadSizes(layout);
  const long = isLongNumber(summary.tank);
  return [
    text(8, y + 4, "city"),
    text(8, height - 5, unit),
    dense && text(left - 30, height - 5, "refuels", "end"),
    long && text(width - 8, y + 4, "need, as a share", "end"),
    long ? text(width - 8, height - 5, "of the tank", "end") : text(needLeft, height - 5, "needs, litres"),
  ];
}

/** `favoured`: Cities to label before any other. */
export function drawRoad(layout: Layout, favoured: number[] = []) {
  const { positions, x, clipX: cut, inView, width, compact, dense, left } = layout;
  const { y, radius, height } = roadSizes(layout);
  const numbers = cityLabels(layout, favoured);
  const [unit, unitName] = unitFor(layout, numbers);
  const inUnits = (city: number) => Math.round(positions[city - 1] / unit);
  const comesFirst = ({ city }: CityLabel) => Number([1, positions.length, ...favoured].includes(city));
  const kms = numbers.map(({ city, x }) => {
    const room = numberWidth(inUnits(city));
    return { city, x: clamp(x, (dense && !compact ? left - 22 : 0) + room / 2, width - room / 2), width: room };
  });
  const cities = positions.map((_, at) => x(at + 1)).filter(inView);
  // Hundreds of ticks would only thicken the road.
  const ticks = cities.length > width / 8 ? [] : spacedApart(cities, 2);

  return [
    horizontalLines([[cut(x(1)), cut(x(positions.length))]], y, "road"),
    path(ticks.map((x) => `M${x.toFixed(1)} ${y - 4}v8`).join(""), "ticks"),
    ...numbers.map(({ city, x, width }) => (
      <Highlightable as="g" key={city} class="city" data-city={city} subject={`city:${city}`}>
        <rect x={x - width / 2} y={y - radius} width={width} height={2 * radius} rx={radius} />
        {text(x, y + 4.5, city, "strong middle")}
      </Highlightable>
    )),
    ...withoutOverlaps(
      kms.sort((a, b) => comesFirst(b) - comesFirst(a)),
      10,
    ).map(({ city, x }) =>
      withTooltip(text(x, height - 5, inUnits(city), "middle"), unit > 1 && `km ${positions[city - 1]}`),
    ),
    ...(compact ? [] : drawHeadings(layout, unitName)),
  ];
}

/** A faint line down from each labelled city. */
export function drawGrid(layout: Layout, height: number) {
  const downs = cityLabels(layout).map(({ x }) => `M${x} 0v${height}`);
  return path(downs.join(""), "grid");
}
