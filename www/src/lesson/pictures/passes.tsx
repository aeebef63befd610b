// Draws charts that compare passes over the same trucks in different orders. In a pass each truck has one turn. A dot
// shows its need, and a staircase shows the largest need so far, which rises at each truck that has to be searched.
import type { Pass } from "../../../pkg/trucks.js";
import { horizontalLines, path } from "../../draw/marks";
import { text } from "../../draw/text";
import { noun } from "../../text/numbers";
import { centredLabel, dot, labelsInRow, svgPicture, textWidth } from "./svg";

/** With more trucks the x axis is logarithmic, because the searches of a shuffle would crowd at its left end. */
const MAX_TRUCKS_ON_LINEAR_AXIS = 24;
const LOGARITHMIC_TICKS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];
/** The legend may take two lines. */
const LEGEND_HEIGHT = 48;
const PLOT_TOP = 42;
/** The room under a plot, for its x axis. */
const AXIS_HEIGHT = 42;
const PLOT_LEFT = 52;

/** A long pass lists only a sample of its turns, but always the last one. */
const truckCount = ({ turns }: Pass) => turns[turns.length - 1].place;

function drawPass(title: string, pass: Pass, y: (need: bigint) => number, width: number, height: number) {
  const { turns, searches } = pass;
  const trucks = truckCount(pass);
  const isLinear = trucks <= MAX_TRUCKS_ON_LINEAR_AXIS;
  const plotWidth = width - PLOT_LEFT;
  const shareOfAxis = (place: number) =>
    isLinear ? (place - 0.5) / trucks : 0.02 + (0.96 * Math.log(place)) / Math.log(trucks);
  const x = (place: number) => PLOT_LEFT + plotWidth * shareOfAxis(place);
  const staircase = turns.map(({ place, need, tank, searched }, index) => {
    const tankY = y(searched ? need : tank);
    return index === 0 ? `M${x(place)} ${tankY}` : `H${x(place)}V${tankY}`;
  });
  const tickCandidates = isLinear
    ? turns.map(({ place }) => place)
    : [trucks, ...LOGARITHMIC_TICKS.filter((place) => place <= trucks)];
  const ticks = tickCandidates.map((place) => ({ x: x(place), label: place }));
  const labelledTurns = turns.filter(({ need }) => textWidth(need) + 12 < plotWidth / trucks);
  const axisY = height - AXIS_HEIGHT + 10;
  const tickY = axisY + 18;
  return svgPicture(width, height, [
    text(0, 16, `${title}: ${searches} ${noun(searches, "search", "searches")}`, "ink"),
    text(0, PLOT_TOP + 12, "need"),
    path(`M${PLOT_LEFT - 4} ${PLOT_TOP - 4}V${axisY}`, "ticks"),
    horizontalLines([[PLOT_LEFT - 4, width]], axisY, "ticks"),
    text(0, tickY, "turn"),
    labelsInRow(ticks, tickY, width),
    path(staircase.join(""), "fuel"),
    turns.map(({ place, need, searched }) =>
      dot(x(place), y(need), searched || isLinear ? 5 : 2.5, searched ? "leg" : "unused"),
    ),
    labelledTurns.map(({ place, need, searched }) =>
      centredLabel(x(place) + 8 + textWidth(need) / 2, y(need) + (searched ? -6 : 6), need, width, "halo"),
    ),
  ]);
}

/** Draws one chart for each pass, all with the same y axis. */
export function drawPasses(passesByTitle: Record<string, Pass>, width: number, height: number) {
  const passes = Object.values(passesByTitle);
  const chartHeight = (height - LEGEND_HEIGHT) / passes.length;
  const plotHeight = chartHeight - PLOT_TOP - AXIS_HEIGHT;
  const needs = passes.flatMap(({ turns }) => turns.map(({ need }) => need)).sort((a, b) => Number(a - b));
  const maxNeed = needs[needs.length - 1];
  const needRange = Number(maxNeed - needs[0]) || 1;
  const y = (need: bigint) => PLOT_TOP + (plotHeight * Number(maxNeed - need)) / needRange;
  const isSampled = passes.some((pass) => truckCount(pass) > MAX_TRUCKS_ON_LINEAR_AXIS);
  return [
    Object.entries(passesByTitle).map(([title, pass]) => drawPass(title, pass, y, width, chartHeight)),
    <p class="note keys">
      <span class="key">a search</span>
      <span class="key hollow">no search{isSampled && " (only some are shown)"}</span>
      <span class="key line">the tank so far</span>
      {isSampled && <span>The axis of turns is logarithmic.</span>}
    </p>,
  ];
}
