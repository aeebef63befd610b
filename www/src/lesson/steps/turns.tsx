// The steps of chapter 4 that run the method on the user's input: the shuffle, the first two turns, and the result.
import type { Lesson, TurnDetail } from "../../../pkg/trucks.js";
import { count, sentence } from "../../text/numbers";
import { NeedsSearch } from "../exercises/NeedsSearch";
import { type Bar, drawBars } from "../pictures/bars";
import { drawDrive } from "../pictures/drive";
import { drawPasses } from "../pictures/passes";
import { drawTextTable } from "../pictures/text-table";
import { randomOrderExcerpt } from "../programs/excerpts";
import { formula, lastCity } from "./phrases";
import type { Step } from "./step";

export const searchCount = (amount: number) => count(amount, "search", "searches");

function shuffleStep({ firstTurns, costs: { trucks } }: Lesson, seed: number): Step {
  const rows = firstTurns.map(({ turn, lane }) => [
    turn.place,
    sentence`${lane.truck}`,
    sentence`${lane.start} to ${lane.finish}`,
    sentence`${lane.consumption}`,
    sentence`${lane.refuels}`,
  ]);
  const note = trucks > rows.length && sentence`These are the first ${rows.length} of ${trucks} turns.`;
  return {
    name: "shuffle",
    headline: "First put the trucks in random order",
    sentences:
      "Read all the trucks, and shuffle them with a random number generator. Then each truck has one turn. The order never changes the answer. It changes only how many trucks need a search.",
    picture: () => drawTextTable(["Turn", "Truck", "Cities", "L/km", "Refuels"], rows, note),
    excerpt: randomOrderExcerpt("mt19937 rng", { seed, m: trucks }),
  };
}

const turnExcerpt = ({ turn: { place: k, tank, need, searched }, limit }: TurnDetail) =>
  searched
    ? randomOrderExcerpt("tank = 1LL * reach", { k, limit, "1LL * reach * t.consumption": need })
    : randomOrderExcerpt("continue;", { k, tank, limit });

/** The first truck is always stranded, so its turn shows every part of the method. */
function firstTurnStep(detail: TurnDetail): Step {
  const { turn, lane, limit, drive } = detail;
  const rows = [
    [
      sentence`1. The limit is ${formula("tank ÷ consumption")}, rounded down.`,
      sentence`${formula(sentence`${turn.tank} ÷ ${lane.consumption}`)} gives ${limit} km.`,
    ],
    [
      "2. Make one greedy drive with that limit. If the truck arrives, its turn is over.",
      sentence`It is stranded in city ${lastCity(drive)}.`,
    ],
    [
      "3. If it is stranded, find its reach with the binary search of chapter 1.",
      sentence`Its reach is ${lane.reach} km.`,
    ],
    [sentence`4. The new tank is ${formula("reach × consumption")}.`, sentence`The tank is now ${turn.need} L.`],
  ];
  return {
    name: "turn 1",
    title: "Turn 1",
    headline: sentence`Turn 1: truck ${turn.truck} is stranded, so it needs a search`,
    sentences:
      "The tank so far starts at 0 litres, so the first truck is always stranded: it cannot reach its finish. Every turn follows the same rules.",
    picture: () => drawTextTable(["In each turn", sentence`Truck ${turn.truck}`], rows),
    excerpt: turnExcerpt(detail),
  };
}

function exerciseStep(detail: TurnDetail, positions: number[]): Step {
  return {
    name: "exercise",
    isExercise: true,
    headline: sentence`Your turn: does truck ${detail.turn.truck} need a search?`,
    sentences: sentence`Truck ${detail.turn.truck} is next. It needs a search only if it cannot arrive with the tank so far.`,
    picture: (width, height) => <NeedsSearch {...{ detail, positions, width, height }} />,
  };
}

function secondTurnStep(detail: TurnDetail, positions: number[]): Step {
  const { turn, lane, limit } = detail;
  const outcome = turn.searched
    ? sentence`The truck is stranded. A binary search finds its reach, ${lane.reach} km. The tank so far grows to ${count(turn.need, "litre")}.`
    : "The truck arrives, so it needs no more than this tank. The tank stays the same.";
  const headline = turn.searched ? "is stranded, so it needs a search" : "arrives, so it needs no search";
  return {
    name: "turn 2",
    title: "Turn 2",
    headline: sentence`Turn 2: truck ${turn.truck} ${headline}`,
    sentences: sentence`The tank so far is ${turn.tank} L. At ${lane.consumption} L/km, the limit is ${limit} km. ${outcome}`,
    picture: (width, height) => drawDrive({ ...detail.drive, limit }, lane, positions, width, height),
    excerpt: turnExcerpt(detail),
  };
}

function turnBar({ turn: { place, truck, need, tank, searched }, lane }: TurnDetail): Bar {
  const name = sentence`Turn ${place}: truck ${truck}`;
  const size = Number(need);
  if (!searched) return { name, size, value: sentence`a tank of ${tank} L is enough`, tone: "faint" };
  const value = sentence`a search raises the tank to ${need} L`;
  return { name, size, value, tone: lane.deciding ? "binding" : undefined };
}

function resultStep({ shuffle: { inOrder, shuffled }, firstTurns, costs: { trucks }, tank }: Lesson): Step {
  const line = { name: sentence`the answer: ${tank} L`, size: Number(tank) };
  const note = "A bar shows a truck's need. The program never computes the grey ones.";
  const hasBarForEachTruck = firstTurns.length === trucks;
  return {
    name: "count",
    title: "After all turns",
    replaces: /^turn \d+$/,
    headline: sentence`After all turns: ${searchCount(shuffled.searches)} for ${count(trucks, "truck")}`,
    sentences: sentence`A truck gets a search only if it needs more than every truck before it. After the last turn, the tank so far is the answer: ${count(tank, "litre")}. Press “Shuffle again” to try another order.`,
    picture: (width, height) =>
      hasBarForEachTruck
        ? drawBars(firstTurns.map(turnBar), { line, note })
        : drawPasses({ "In input order": inOrder, Shuffled: shuffled }, width, height),
    excerpt: randomOrderExcerpt('printf("%lld', { m: trucks, tank }),
  };
}

export function turnSteps(lesson: Lesson, seed: number) {
  const { firstTurns, positions } = lesson;
  const [first, second] = firstTurns;
  // The exercise comes just before the turn that it asks about. With only one truck, that is the first turn.
  const turns = second
    ? [firstTurnStep(first), exerciseStep(second, positions), secondTurnStep(second, positions)]
    : [exerciseStep(first, positions), firstTurnStep(first)];
  return [shuffleStep(lesson, seed), ...turns, resultStep(lesson)];
}
