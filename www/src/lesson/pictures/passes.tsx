// The tank so far, as the trucks take their turns in one order and in another.
import type { Pass } from "../../../pkg/trucks.js";
import { horizontalLines, path } from "../../draw/marks";
import { text } from "../../draw/text";
import { noun } from "../../text/numbers";
import { centredLabel, nonOverlapping, svgPicture, textWidth } from "./svg";

/** With more trucks, turns go by powers of ten: a shuffle's searches would crowd at the left edge. */
const MOST_EVEN = 24;
const [HEIGHT, TOP, BOTTOM, LEFT] = [168, 42, 130, 52];

function drawPass(title: string, { turns, searches }: Pass, y: (need: bigint) => number, width: number) {
  const trucks = turns[turns.length - 1].place;
  const isEven = trucks <= MOST_EVEN;
  const share = (place: number) =>
    isEven ? (place - 0.5) / trucks : 0.02 + (0.96 * Math.log(place)) / Math.log(trucks);
  const x = (place: number) => LEFT + (width - LEFT) * share(place);
  const stairs = turns.map(
    ({ place, need, tank, searched }, at) =>
      `${at ? "H" : "M"}${x(place)}${at ? "V" : " "}${y(searched ? need : tank)}`,
  );
  const places = isEven ? turns.map(({ place }) => place) : [trucks, 1, 10, 100, 1e3, 1e4, 1e5, 1e6];
  const ticks = nonOverlapping(
    places.filter((place) => place <= trucks),
    (place) => [x(place) - textWidth(place), x(place) + textWidth(place) / 2 + 4],
  );
  const labelled = turns.filter(({ need }) => textWidth(need) + 12 < (width - LEFT) / trucks);
  return svgPicture(width, HEIGHT, [
    text(0, 16, `${title}: ${searches} ${noun(searches, "search", "searches")}`, "ink"),
    text(0, TOP + 12, "need"),
    path(`M${LEFT - 4} ${TOP - 4}V${BOTTOM + 10}`, "ticks"),
    horizontalLines([[LEFT - 4, width]], BOTTOM + 10, "ticks"),
    text(0, BOTTOM + 28, "turn"),
    ticks.map((place) => centredLabel(x(place), BOTTOM + 28, place, width)),
    path(stairs.join(""), "fuel"),
    turns.map(({ place, need, searched }) => (
      <circle cx={x(place)} cy={y(need)} r={searched || isEven ? 5 : 2.5} class={searched ? "last-leg" : "leg"} />
    )),
    labelled.map(({ place, need, searched }) =>
      centredLabel(x(place) + 8 + textWidth(need) / 2, y(need) + (searched ? -6 : 6), need, width, "halo"),
    ),
  ]);
}

export function drawPasses(passes: Record<string, Pass>, width: number) {
  const needs = Object.values(passes).flatMap(({ turns }) => turns.map(({ need }) => need));
  const sorted = needs.toSorted((a, b) => Number(a - b));
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const y = (need: bigint) => TOP + ((BOTTOM - TOP) * Number(most - need)) / (Number(most - least) || 1);
  const isSampled = Object.values(passes).some(({ turns }) => turns[turns.length - 1].place > MOST_EVEN);
  return [
    Object.entries(passes).map(([title, pass]) => drawPass(title, pass, y, width)),
    <p class="note">
      <span class="key binding">searched</span>
      <span class="key">only driven{isSampled && " (a sample)"}</span>
      <span class="key line">the tank so far</span>
      {isSampled && "Turns go by powers of ten"}
    </p>,
  ];
}
