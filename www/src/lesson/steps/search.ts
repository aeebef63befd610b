// The second half of chapter 1: the binary search for one truck's reach.
import type { Lesson, Round } from "../../../pkg/trucks.js";
import { count, groupedNumber, sentence } from "../../text/numbers";
import { type Bar, drawBars } from "../pictures/bars";
import { drawDrive } from "../pictures/drive";
import { drawLimits } from "../pictures/limits";
import { binarySearchExcerpt } from "../programs/excerpts";
import { code, describeOutcome } from "./phrases";
import type { Step } from "./step";

/** Of a long search, so many rounds are shown at each end. */
const SHOWN_ROUNDS = 3;

function monotone({ lane, search: { route, best }, positions }: Lesson): Step {
  const { reach } = lane;
  const limits = { route, shortUpTo: reach - 1, enoughFrom: reach, named: { reach }, near: [reach - 1, reach + 1] };
  const larger = { ...best, limit: Math.min(route, Math.ceil(reach * 1.4)) };
  const such = larger.limit > reach && sentence`, such as ${larger.limit}`;
  return {
    name: "monotone",
    headline: "The answer is monotone: a larger limit never hurts",
    sentences: sentence`If every leg fits in ${reach} km, the same legs fit in any larger limit${such}. So the limits run from too short to enough and never back, and a binary search can find where they change.`,
    picture: (width) => [drawLimits(limits, width), drawDrive(larger, lane, positions, width)],
    excerpt: binarySearchExcerpt("while (low < high)", { low: 1, high: route }),
  };
}

function round({ lane, search: { route }, positions }: Lesson, { low, high, drive }: Round, at: number): Step {
  const mid = drive.limit;
  const bounds = drive.arrives ? { shortUpTo: low - 1, enoughFrom: mid } : { shortUpTo: mid, enoughFrom: high };
  const tries = sentence`The reach is between ${low} and ${high} km, so try the middle: the truck ${describeOutcome(drive, lane)}.`;
  const learns = drive.arrives
    ? sentence`No larger limit matters now, so the marked line lowers ${code("high")} to ${mid}.`
    : sentence`Every smaller limit fails too, so the marked line raises ${code("low")} to ${mid + 1}.`;
  return {
    name: `round ${at + 1}`,
    headline: sentence`Binary search, round ${at + 1}: ${mid} km is ${drive.arrives ? "enough" : "too short"}`,
    sentences: sentence`${tries} ${learns}`,
    picture: (width) => [
      drawLimits({ route, ...bounds, named: { low, mid, high }, tried: mid }, width),
      drawDrive(drive, lane, positions, width),
    ],
    excerpt: binarySearchExcerpt(drive.arrives ? "high = mid;" : "low = mid + 1;", { low, mid, high }),
  };
}

/** How many limits are left as some of the rounds begin, and at the end. */
function drawHalving({ lane, search: { rounds } }: Lesson, shown: number[]) {
  const bars = [...new Set(shown)].flatMap((at): Bar[] => {
    if (at < 0 || at > rounds.length) return [];
    const { low, high } = rounds[at] ?? { low: lane.reach, high: lane.reach };
    const name = at < rounds.length ? sentence`Round ${at + 1}` : "At the end";
    return [{ name, value: sentence`${count(high - low + 1, "limit")} left`, size: high - low + 1 }];
  });
  return drawBars(bars);
}

function rounds(lesson: Lesson): Step[] {
  const all = lesson.search.rounds;
  const steps = all.map((each, at) => round(lesson, each, at));
  const [first, last] = [SHOWN_ROUNDS, all.length - SHOWN_ROUNDS];
  if (last - first < 3) return steps;
  const { low, high } = all[last];
  const folded: Step = {
    name: "rounds",
    headline: sentence`${last - first} more rounds go the same way`,
    sentences: sentence`Each makes one greedy drive, and drops half of the limits that are left. After them the reach is between ${low} and ${high} km.`,
    picture: () => drawHalving(lesson, [first, first + 1, first + 2, first + 3, last]),
    excerpt: binarySearchExcerpt("int mid =", { low, high }),
  };
  return steps.toSpliced(first, last - first, folded);
}

function need({ lane, search: { route, best }, positions }: Lesson): Step {
  const { truck, reach, consumption } = lane;
  const limits = { route, shortUpTo: reach - 1, enoughFrom: reach, named: { low: reach, high: reach }, tried: reach };
  return {
    name: "need",
    headline: sentence`Truck ${truck} needs ${count(lane.need, "litre")}`,
    sentences: sentence`${code("low")} and ${code("high")} have met at the smallest limit that is enough, which is the reach. The tank must last for that far: ${reach} km × ${consumption} L/km.`,
    picture: (width) => [drawLimits(limits, width), drawDrive(best, lane, positions, width)],
    excerpt: binarySearchExcerpt("return low;", { low: reach, high: reach }),
  };
}

function answer({ few, tank, costs }: Lesson): Step {
  const bars = few.map(
    ({ truck, reach, consumption, need, deciding }): Bar => ({
      name: sentence`Truck ${truck}`,
      value: sentence`${reach} km × ${consumption} = ${need} L`,
      size: Number(need),
      tone: deciding ? "binding" : undefined,
    }),
  );
  const others = costs.trucks - few.length;
  return {
    name: "answer",
    headline: sentence`The largest need is the answer: ${count(tank, "litre")}`,
    sentences:
      "Search for every truck's reach in the same way. A tank that is enough for the neediest is enough for them all.",
    picture: () => drawBars(bars, { note: others > 0 && sentence`and ${count(others, "more truck")}` }),
    excerpt: binarySearchExcerpt('printf("%lld', { m: costs.trucks, tank }),
  };
}

function cost(lesson: Lesson): Step {
  const { rounds, route } = lesson.search;
  return {
    name: "cost",
    headline: "The cost: one search is log D drives",
    sentences: sentence`A route of D km has D limits, and halving them takes log₂ D rounds, ${rounds.length} here, and each drives past n cities at most. That is O(n log D) time for one truck, and O(n) memory for the cities.`,
    picture: () =>
      drawHalving(
        lesson,
        [0, 1, 2, 3, rounds.length - 1, rounds.length].sort((a, b) => a - b),
      ),
    excerpt: binarySearchExcerpt("while (low < high)", { low: 1, high: route }),
  };
}

function mistake({ lane, contest }: Lesson): Step {
  const [INT, LONG_LONG] = [2n ** 31n - 1n, 2n ** 63n - 1n];
  const bar = (name: Bar["name"], value: bigint, tone: Bar["tone"]): Bar => ({
    name,
    value: groupedNumber(value),
    size: Math.log10(Number(value)) + 0.1,
    tone,
  });
  const need = (name: Bar["name"], value: bigint) => bar(name, value, value > INT ? "bad" : undefined);
  const bars = [
    need(sentence`Truck ${lane.truck} needs`, lane.need),
    need("A truck may need", contest.largestNeed),
    bar(sentence`A ${code("long long")} holds`, LONG_LONG, "faint"),
  ];
  const line = { name: sentence`an ${code("int")} ends at ${INT}`, size: Math.log10(Number(INT)) + 0.1 };
  return {
    name: "mistake",
    headline: "The usual mistake: a 32-bit product",
    sentences: sentence`Reach and consumption each fit an ${code("int")}, but their product can have ${String(contest.largestNeed).length} digits. ${code("1LL *")} makes the multiplication itself 64-bit; storing its result in a ${code("long long")} is too late.`,
    picture: () => drawBars(bars, { line, note: "A bar is as long as its number has digits" }),
    excerpt: binarySearchExcerpt("1LL * reach", { reach: lane.reach, "1LL * reach * t.consumption": lane.need }),
  };
}

export const searchSteps = (lesson: Lesson) => [
  monotone(lesson),
  ...rounds(lesson),
  need(lesson),
  answer(lesson),
  cost(lesson),
  mistake(lesson),
];
