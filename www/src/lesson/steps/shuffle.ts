// The steps of chapter 4. The trucks are taken in random order, and only one that is stranded by the largest tank so
// far gets a binary search. The chapter shows this on the user's input, and then explains why such trucks are few.
import type { Lesson, Turn } from "../../../pkg/trucks.js";
import { count, sentence } from "../../text/numbers";
import { type Bar, drawBars } from "../pictures/bars";
import { drawChances } from "../pictures/chances";
import { drawPasses } from "../pictures/passes";
import { randomOrderExcerpt } from "../programs/excerpts";
import { stepCount } from "./phrases";
import { TIME_LIMIT } from "./slow";
import type { Step } from "./step";

const searchCount = (amount: number) => count(amount, "search", "searches");
const stepsBar = (name: Bar["name"], steps: bigint, tone?: Bar["tone"]): Bar => ({
  name,
  value: stepCount(steps),
  size: Number(steps),
  tone,
});

function ideaStep({ contest }: Lesson): Step {
  const bars = [
    stepsBar("Does it arrive? One drive", BigInt(contest.cities)),
    stepsBar(sentence`What does it need? A search of ${contest.rounds} drives`, contest.oneSearch, "binding"),
  ];
  return {
    name: "idea",
    headline: "A second way, with no table: most trucks need no search",
    sentences:
      "Only the largest need matters, so keep the largest so far as the tank, and give each truck one greedy drive with it. Only a truck that is stranded can raise the answer, so only that one is searched.",
    picture: () => drawBars(bars, { note: "For one truck, at the contest's limits" }),
    excerpt: randomOrderExcerpt("if (arrives(t, limit))", { k: 1, tank: 0 }),
  };
}

/** Draws the needs of the first few trucks as bars. Those that have not had their turn yet are faint. */
function drawTurns(turns: Turn[], turnsTaken: number, trucks: number) {
  const bars = turns.map(({ place, truck, need, searched }): Bar => {
    const name = sentence`${place}. Truck ${truck}`;
    if (place > turnsTaken) return { name, value: "waits", size: Number(need), tone: "waiting" };
    const value = searched ? sentence`searched: needs ${need} L` : "arrives: no search";
    return { name, value, size: Number(need), tone: searched ? "binding" : undefined, isCurrent: place === turnsTaken };
  });
  const tank = turns[turnsTaken - 1]?.tank ?? 0n;
  const moreTrucks = trucks > turns.length ? sentence`; ${trucks - turns.length} more follow` : "";
  const note = sentence`A bar is a truck's need, which only a search tells${moreTrucks}`;
  return drawBars(bars, { line: { name: sentence`the tank so far: ${tank} L`, size: Number(tank) }, note });
}

function firstTurnSteps({ shuffle, limits, costs: { trucks } }: Lesson, seed: number): Step[] {
  const turns = shuffle.shuffled.turns.slice(0, limits.length);
  const shuffleStep: Step = {
    name: "shuffle",
    headline: "First put the trucks in random order",
    sentences:
      "The order cannot change the answer, only how many trucks need a search. A generator of random numbers makes every order equally likely, whatever the input was.",
    picture: () => drawTurns(turns, 0, trucks),
    excerpt: randomOrderExcerpt("mt19937 dice", { seed, m: trucks }),
  };
  function turnStep({ place: k, truck, need, tank, searched }: Turn): Step {
    const [consumption, limit] = limits[k - 1];
    const limitSentence = sentence`The tank so far, ${tank} L, at ${consumption} L/km allows legs of ${limit} km`;
    return {
      name: `turn ${k}`,
      headline: sentence`Truck ${truck} ${searched ? "is stranded, so search for its need" : "arrives, so it needs no search"}`,
      sentences: searched
        ? sentence`${limitSentence}, and the greedy drive falls short. A binary search finds that it needs ${need} L, which is the new tank.`
        : sentence`${limitSentence}, and the greedy drive gets there. So this truck cannot raise the answer.`,
      picture: () => drawTurns(turns, k, trucks),
      excerpt: searched
        ? randomOrderExcerpt("tank = 1LL * reach", { k, limit, "1LL * reach * t.consumption": need })
        : randomOrderExcerpt("continue;", { k, tank, limit }),
    };
  }
  return [shuffleStep, ...turns.map(turnStep)];
}

function searchCountStep({ shuffle: { inOrder, shuffled }, costs, tank }: Lesson): Step {
  return {
    name: "count",
    headline: sentence`${searchCount(shuffled.searches)} for ${count(costs.trucks, "truck")}`,
    sentences: sentence`A truck is searched only when it sets a new record, and the last record is the answer: ${count(tank, "litre")}. Shuffle again, and the count may change, but never the answer.`,
    picture: (width) => drawPasses({ "In input order": inOrder, Shuffled: shuffled }, width),
    excerpt: randomOrderExcerpt('printf("%lld', { m: costs.trucks, tank }),
  };
}

function whyFewSearchesSteps({ contest }: Lesson, seed: number): Step[] {
  const chanceStep: Step = {
    name: "chance",
    headline: "The k-th truck needs a search with a chance of 1 in k",
    sentences:
      "After a shuffle, the neediest of the first k trucks is equally likely to stand in any of the k places. Only if it stands last is there a search, and equal needs make that rarer still.",
    picture: drawChances,
    excerpt: randomOrderExcerpt("mt19937 dice", { seed }),
  };
  // `searchesByDecade` holds the expected number of searches among the turns 1 to 9, 10 to 99, and so on.
  const bars = contest.searchesByDecade.map((size, power): Bar => {
    const first = 10 ** power;
    const last = Math.min(10 ** (power + 1) - 1, contest.trucks);
    return { name: sentence`1/${first} + … + 1/${last}`, value: `${size.toFixed(1)} searches`, size, tone: "binding" };
  });
  const sumStep: Step = {
    name: "sum",
    headline: "Those chances add up to about ln m searches",
    sentences: sentence`A chance of 1/k adds 1/k searches on average, and ten times as many trucks add only ${contest.searchesByDecade[2].toFixed(1)} more. That is how the natural logarithm, ln m, grows: ${contest.trucks} trucks take about ${Math.round(contest.searches)} searches.`,
    picture: () => drawBars(bars, { note: `In all: about ${Math.round(contest.searches)}` }),
    excerpt: randomOrderExcerpt("int reach = findReach(t);", { k: 1 }),
  };
  return [chanceStep, sumStep];
}

function costStep({ contest }: Lesson): Step {
  const bars = [
    stepsBar("Chapter 1: a search for every truck", contest.binarySearch, "bad"),
    stepsBar("Chapter 3: the table, which passes", contest.dynamicProgramming),
    stepsBar(
      sentence`Now: a drive each, and ${searchCount(Math.round(contest.searches))}, which passes too`,
      contest.randomOrder,
    ),
  ];
  return {
    name: "cost",
    headline: "The cost: one drive for each truck, and a few searches",
    sentences:
      "That is O(m n + ln m × n log D) time on average, nearly all of it in the drives. The shuffle needs all the trucks at once, which is O(n + m) memory.",
    picture: () => drawBars(bars, { line: TIME_LIMIT, note: "At the contest's limits" }),
    excerpt: randomOrderExcerpt("if (arrives(t, limit))", { k: 1, tank: 0 }),
  };
}

function noShuffleMistakeStep({ worstCase: { inOrder, shuffled }, contest }: Lesson, seed: number): Step {
  return {
    name: "mistake",
    headline: "The usual mistake: no shuffle",
    sentences: sentence`A test can list ${contest.trucks} trucks so that each needs more than the last, and then every one is searched, as slowly as in chapter 1. With this shuffle the same trucks take ${searchCount(shuffled.searches)}.`,
    picture: (width) => drawPasses({ "Rising needs": inOrder, Shuffled: shuffled }, width),
    excerpt: randomOrderExcerpt("  shuffleTrucks();", { seed }),
  };
}

export const shuffleSteps = (lesson: Lesson, seed: number) => [
  ideaStep(lesson),
  ...firstTurnSteps(lesson, seed),
  searchCountStep(lesson),
  ...whyFewSearchesSteps(lesson, seed),
  costStep(lesson),
  noShuffleMistakeStep(lesson, seed),
];
