// The steps in the middle of chapter 3. They show that the best last stop j never moves back as the finish i moves on,
// so that two pointers fill a row of the table in linear time. An `Origin` says how one cell is computed: it has the
// cell's best last stop, and what the stops near that one would cost.
import type { Cell, Lesson, Origin } from "../../../pkg/trucks.js";
import { sentence } from "../../text/numbers";
import { drawPointerRule } from "../pictures/rules";
import { tableWithChart } from "../pictures/table-pictures";
import { tableExcerpt } from "../programs/excerpts";
import { formula } from "./phrases";
import type { Step } from "./step";

export const cellName = ({ refuels, city }: Cell) => formula(`best[${refuels}][${city}]`);
export const chosenOrigin = ({ table }: Lesson) => table.origins[table.chosen.city - table.parts[0].corner.city];
export const bestStopOf = ({ options, stop }: Origin) => options[stop - options[0].city];

function crossingStep(lesson: Lesson): Step {
  const origin = chosenOrigin(lesson);
  const { city, before, lastLeg } = bestStopOf(origin);
  const example =
    city === lesson.lane.start
      ? sentence`For ${cellName(origin.cell)} there is no city to stop in, so the only leg is ${lastLeg} km.`
      : sentence`For ${cellName(origin.cell)} the best stop is city ${city}. The longest leg before it is ${before} km, and the last leg is ${lastLeg} km.`;
  return {
    name: "crossing",
    headline: "The best last stop is near where two lines cross",
    sentences: sentence`Move the stop j to the right. The longest leg before it never gets shorter. The last leg always gets shorter. The cost is the higher line. ${example}`,
    cell: origin.cell,
    picture: tableWithChart(lesson, origin),
  };
}

function neverBackStep(lesson: Lesson): Step {
  const { origins } = lesson.table;
  // The clearest example is the last cell in which the best stop moves, because it has the most stops to choose from.
  const lastMoveIndex = origins.findLastIndex(({ stop }, index) => index > 0 && stop > origins[index - 1].stop);
  const index = lastMoveIndex < 0 ? origins.length - 1 : lastMoveIndex;
  const origin = origins[index];
  return {
    name: "never back",
    headline: "In a row, the best stop never moves left",
    sentences:
      "Move the finish i one city to the right. Every last leg gets longer. The legs before each stop stay the same. So the lines cross at the same place, or farther right. We do not need to try the earlier stops again.",
    picture: tableWithChart(lesson, origin, { previous: origins[index - 1], bestStops: origins }),
  };
}

/** Says what the pointer j does for one cell. */
function describePointer({ cell, stop, firstCompared: [current, next] }: Origin) {
  if (next.city === cell.city) return "The next city is the finish. A stop there never costs less, so j stays.";
  const costs = sentence`That stop costs ${current.cost} km, and city ${next.city} costs ${next.cost} km.`;
  return stop > current.city
    ? sentence`${costs} That is less, so j moves right. It ends in city ${stop}.`
    : sentence`${costs} That is not less, so j stays.`;
}

function pointerStep(lesson: Lesson): Step {
  const { origins, isChosen } = lesson.table;
  const movesPointer = ({ stop, firstCompared: [from] }: Origin) => stop > from.city;
  const origin = (!isChosen && origins.findLast(movesPointer)) || chosenOrigin(lesson);
  const { cell, firstCompared } = origin;
  // These are the stop that the pointer is on when it comes to this cell, and the stop after it.
  const [current, next] = firstCompared;
  return {
    name: "pointer",
    replaces: /^along \d+$/,
    headline: "Two pointers: move j right while the cost gets smaller",
    sentences: sentence`For ${cellName(cell)}, j starts in city ${current.city}, where the cell before left it. ${describePointer(origin)}`,
    cell,
    picture: tableWithChart(lesson, origin, {
      rule: { box: drawPointerRule(), lines: 3 },
      pointer: current.city,
      isFilled: ({ refuels, city }) => refuels < cell.refuels || city <= cell.city,
      bestStops: origins.filter((each) => each.cell.city <= cell.city),
    }),
    excerpt: tableExcerpt("while (cost(r, j+1, i)", {
      i: cell.city,
      j: current.city,
      "cost(r, j+1, i)": next.cost,
      "cost(r, j, i)": current.cost,
    }),
  };
}

/** Returns whether a later stop costs just as much as the best one. */
const isTied = ({ stop, km, options }: Origin) => options.some(({ city, cost }) => city > stop && cost === km);

function tieStep(lesson: Lesson): Step {
  const { origins, tie } = lesson.table;
  const origin = origins.findLast(isTied) ?? tie ?? origins[origins.length - 1];
  const { cell, stop, km } = origin;
  const example = isTied(origin)
    ? sentence`For ${cellName(cell)}, cities ${stop} and ${stop + 1} both cost ${km} km.`
    : "Suppose that two neighbouring stops have the same cost.";
  return {
    name: "tie",
    headline: "If the next stop costs the same, j can stay",
    sentences: sentence`${example} The later city has a shorter last leg, so its cost comes from the longest leg before the stop. That leg never gets shorter when j moves right. So no later stop costs less.`,
    picture: tableWithChart(lesson, origin),
  };
}

export const twoPointerSteps = (lesson: Lesson) => [
  crossingStep(lesson),
  neverBackStep(lesson),
  pointerStep(lesson),
  tieStep(lesson),
];
