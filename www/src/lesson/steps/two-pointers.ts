// The middle of chapter 3: the two pointers, along one row of the table.
import type { Lesson, Origin } from "../../../pkg/trucks.js";
import { sentence } from "../../text/numbers";
import { drawCrossing } from "../pictures/crossing";
import { tableExcerpt } from "../programs/excerpts";
import { code } from "./phrases";
import type { Step } from "./step";

const LOOP = "while (cost(r, j+1, i)";

function neverBack(origins: Origin[]): Step {
  // It shows best where the stop moves, and has several cities to choose from.
  const moving = origins.findLastIndex(({ stop }, at) => at > 0 && stop > origins[at - 1].stop);
  const at = moving < 0 ? origins.length - 1 : moving;
  const origin = origins[at];
  const { refuels: r, city: i } = origin.cell;
  return {
    name: "never back",
    headline: "Two pointers: the best stop never goes back",
    sentences: sentence`Trying every stop is too slow, so keep the stop ${code("j")} from the cell to the left. When the finish ${code("i")} moves one city on, orange rises and blue stays put, so their crossing can only move right.`,
    tableHighlight: { cell: origin.cell, origin, stops: origins.slice(0, at + 1) },
    picture: (width) => drawCrossing(origin, width, { previous: origins[at - 1] }),
    excerpt: tableExcerpt("best[r][i] = cost", { r, i, j: origin.stop }),
  };
}

function alongRow(origin: Origin, at: number, origins: Origin[]): Step {
  const { cell, stop, km, entry } = origin;
  const [here, next] = entry;
  const moves = stop > here.city;
  const compares = sentence`The cell to the left leaves ${code("j")} at city ${here.city}, which now costs ${here.cost} km, and city ${next.city} costs ${next.cost}.`;
  const decides = moves
    ? sentence`That is better, so ${code("j")} moves on for as long as it gains, and the cell is ${km}.`
    : sentence`That is no better, so the loop ends, and the cell is ${km}.`;
  const onlyStart = sentence`A row begins with ${code("j")} at the start, which means no stop, so this cell is ${km}. A stop at the finish itself is never better, so ${code("j")} stays behind ${code("i")}.`;
  return {
    name: `along ${at + 1}`,
    headline: sentence`Along row ${cell.refuels}, to city ${cell.city}: the pointer ${moves ? "moves on to" : "stays in"} city ${stop}`,
    sentences: next.city === cell.city && here.before === 0 ? onlyStart : sentence`${compares} ${decides}`,
    tableHighlight: { cell, origin, stops: origins.slice(0, at + 1), isFilling: true },
    picture: (width) => drawCrossing(origin, width, { pointer: here.city }),
    excerpt: tableExcerpt(LOOP, {
      i: cell.city,
      j: here.city,
      "cost(r, j+1, i)": next.cost,
      "cost(r, j, i)": here.cost,
    }),
  };
}

function tie(origin: Origin): Step {
  const { cell, stop, km } = origin;
  const example = isTied(origin)
    ? sentence`For ${code(`best[${cell.refuels}][${cell.city}]`)}, stops ${stop} and ${stop + 1} both cost ${km} km, and ${code("j")} stays.`
    : sentence`If the next stop costs just the same, ${code("j")} stays.`;
  return {
    name: "tie",
    headline: "Stopping on a tie is safe",
    sentences: sentence`${example} Orange always falls, so a next stop that is no cheaper has its cost from blue; and blue never falls, so no later stop is cheaper.`,
    picture: (width) => drawCrossing(origin, width, { isAlone: true }),
    excerpt: tableExcerpt("best[r][i] = cost", { r: cell.refuels, i: cell.city, j: stop, "cost(r, j, i)": km }),
  };
}

const isTied = ({ stop, km, options }: Origin) => options.some(({ city, cost }) => city > stop && cost === km);

export const pointerSteps = ({ table }: Lesson) => [
  neverBack(table.origins),
  ...table.origins.map(alongRow),
  tie(table.origins.findLast(isTied) ?? table.tie ?? table.origins[table.origins.length - 1]),
];
