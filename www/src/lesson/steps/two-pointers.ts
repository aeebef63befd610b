// The steps in the middle of chapter 3. They show that the best last stop j never moves back as the finish i moves on,
// so that two pointers fill a row of the table in linear time. An `Origin` says how one cell is computed: it has the
// cell's best last stop, and what the stops near that one would cost.
import type { Lesson, Origin } from "../../../pkg/trucks.js";
import { sentence } from "../../text/numbers";
import { drawCrossing } from "../pictures/crossing";
import { tableExcerpt } from "../programs/excerpts";
import type { TableHighlight } from "../views/ReachTable";
import { code } from "./phrases";
import type { Step as PlainStep } from "./step";

type Step = PlainStep & { tableHighlight?: TableHighlight };

const POINTER_LOOP = "while (cost(r, j+1, i)";

function neverBackStep(origins: Origin[]): Step {
  // The clearest example is the last cell in which the best stop moves, because it has the most stops to choose from.
  const lastMoveIndex = origins.findLastIndex(({ stop }, index) => index > 0 && stop > origins[index - 1].stop);
  const index = lastMoveIndex < 0 ? origins.length - 1 : lastMoveIndex;
  const origin = origins[index];
  const { refuels: r, city: i } = origin.cell;
  return {
    name: "never back",
    headline: "Two pointers: the best stop never goes back",
    sentences: sentence`Trying every stop is too slow, so keep the stop ${code("j")} from the cell to the left. When the finish ${code("i")} moves one city on, the last leg grows and the longest leg before the stop does not, so the crossing can only move right.`,
    tableHighlight: { cell: origin.cell, origin, stops: origins.slice(0, index + 1) },
    picture: (width) => drawCrossing(origin, width, { previous: origins[index - 1] }),
    excerpt: tableExcerpt("best[r][i] = cost", { r, i, j: origin.stop }),
  };
}

/** Returns the step for one cell of the row. */
function alongRowStep(origin: Origin, index: number, origins: Origin[]): Step {
  const { cell, stop, km, firstCompared } = origin;
  // These are the stop that the pointer is on when it comes to this cell, and the stop after it.
  const [current, next] = firstCompared;
  const moves = stop > current.city;
  const comparison = sentence`The cell to the left leaves ${code("j")} at city ${current.city}, which now costs ${current.cost} km, and city ${next.city} costs ${next.cost}.`;
  const decision = moves
    ? sentence`That is better, so ${code("j")} moves on for as long as it gains, and the cell is ${km}.`
    : sentence`That is no better, so the loop ends, and the cell is ${km}.`;
  const rowStartSentences = sentence`A row begins with ${code("j")} at the start, which means no stop, so this cell is ${km}. A stop at the finish itself is never better, so ${code("j")} stays behind ${code("i")}.`;
  const isFirstInRow = next.city === cell.city && current.before === 0;
  return {
    name: `along ${index + 1}`,
    headline: sentence`Along row ${cell.refuels}, to city ${cell.city}: the pointer ${moves ? "moves on to" : "stays in"} city ${stop}`,
    sentences: isFirstInRow ? rowStartSentences : sentence`${comparison} ${decision}`,
    tableHighlight: { cell, origin, stops: origins.slice(0, index + 1), isFilling: true },
    picture: (width) => drawCrossing(origin, width, { pointer: current.city }),
    excerpt: tableExcerpt(POINTER_LOOP, {
      i: cell.city,
      j: current.city,
      "cost(r, j+1, i)": next.cost,
      "cost(r, j, i)": current.cost,
    }),
  };
}

function tieStep(origin: Origin): Step {
  const { cell, stop, km } = origin;
  const example = isTied(origin)
    ? sentence`For ${code(`best[${cell.refuels}][${cell.city}]`)}, stops ${stop} and ${stop + 1} both cost ${km} km, and ${code("j")} stays.`
    : sentence`If the next stop costs just the same, ${code("j")} stays.`;
  return {
    name: "tie",
    headline: "Stopping on a tie is safe",
    sentences: sentence`${example} The last leg always shrinks, so a next stop that is no cheaper costs the longest leg before the stop. That never shrinks, so no later stop is cheaper.`,
    picture: (width) => drawCrossing(origin, width, { isTall: true }),
    excerpt: tableExcerpt("best[r][i] = cost", { r: cell.refuels, i: cell.city, j: stop, "cost(r, j, i)": km }),
  };
}

/** Returns whether a later stop costs just as much as the best one. */
const isTied = ({ stop, km, options }: Origin) => options.some(({ city, cost }) => city > stop && cost === km);

export const twoPointerSteps = ({ table }: Lesson) => [
  neverBackStep(table.origins),
  ...table.origins.map(alongRowStep),
  tieStep(table.origins.findLast(isTied) ?? table.tie ?? table.origins[table.origins.length - 1]),
];
