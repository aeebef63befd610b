// Where a cell of the table comes from: as the last stop moves on, one line rises and the other falls.
import type { LastStop, Origin } from "../../../pkg/trucks.js";
import { path } from "../../draw/marks";
import { text } from "../../draw/text";
import { centredLabel, svgPicture, textWidth } from "./svg";

type How = {
  /** The cell to the left, whose last legs are drawn faintly, so that the crossing is seen to move. */
  previous?: Origin;
  /** The stop that the pointer comes from. */
  pointer?: number;
  /** Whether it has the table's room too. */
  isAlone?: boolean;
};

const LEFT = 76;

export function drawCrossing(
  { cell, km, stop, options }: Origin,
  width: number,
  { previous, pointer, isAlone }: How = {},
) {
  const height = isAlone ? 320 : 200;
  const [top, bottom, pitch] = [24, height - 48, Math.min(130, (width - LEFT) / options.length)];
  const earlier = previous?.options.filter(({ city }) => options.some((option) => option.city === city)) ?? [];
  const kms = [...options, ...earlier].flatMap(({ before, lastLeg }) => [before, lastLeg]);
  const [least, most] = [Math.min(...kms), Math.max(...kms)];
  const x = (city: number) => LEFT + pitch * (city - options[0].city + 0.5);
  const y = (km: number) => bottom - ((bottom - top) * (km - least)) / (most - least || 1);

  const line = (stops: LastStop[], kmOf: (option: LastStop) => number, classes: string) =>
    path(`M${stops.map((option) => `${x(option.city)} ${y(kmOf(option))}`).join("L")}`, `series ${classes}`);
  const series = (kmOf: (option: LastStop) => number, classes: string) => [
    line(options, kmOf, classes),
    options.map((option) => {
      const [city, km] = [option.city, kmOf(option)];
      const isCost = km === option.cost;
      const isLabelled = city === stop || textWidth(most) < pitch - 4;
      return [
        <circle cx={x(city)} cy={y(km)} r={isCost ? 5.5 : 3} class={classes} />,
        isLabelled && centredLabel(x(city), y(km) + (isCost ? -9 : 18), km, width, `halo ${classes}`),
      ];
    }),
  ];
  const frame = Math.max(Math.min(pitch, 56), textWidth(km) + 8);
  const from = pointer ?? previous?.stop ?? stop;
  const clear = textWidth(stop) / 2 + 6;
  const [tail, head] = [Math.max(LEFT, x(from) + clear), x(stop) - clear];
  const under = height - 7;
  return [
    svgPicture(width, height, [
      <rect
        class="frame"
        x={Math.min(width - frame - 1, x(stop) - frame / 2)}
        y={1}
        width={frame}
        height={height - 2}
        rx={6}
      />,
      earlier.length > 1 && line(earlier, ({ lastLeg }) => lastLeg, "last-leg earlier"),
      line(options, ({ cost }) => cost, "cost"),
      series(({ before }) => before, "before"),
      series(({ lastLeg }) => lastLeg, "last-leg"),
      text(0, top, "km"),
      text(0, under, "last stop"),
      from < stop && path(`M${tail} ${under - 5}H${head}m-7-5l7 5l-7 5`, "arrow"),
      options.map(({ city }) => text(x(city), under, city, city === stop ? "middle ink" : "middle halo")),
    ]),
    <p class="note">
      <span class="key before">longest leg before it</span>
      <span class="key binding">last leg, to city {cell.city}</span>
      {earlier.length > 1 && <span class="key earlier">to city {cell.city - 1}</span>}
      <span class="key cost">cost</span>
    </p>,
  ];
}
