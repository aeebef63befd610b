// The steps of the second half of chapter 1. A binary search over limits finds one truck's reach, which gives its need.
// The largest need is the answer.
import type { Lesson, Round } from "../../../pkg/trucks.js";
import { count, groupedNumber, sentence } from "../../text/numbers";
import { type Bar, drawBars } from "../pictures/bars";
import { drawDrive } from "../pictures/drive";
import { drawLimits } from "../pictures/limits";
import { binarySearchExcerpt } from "../programs/excerpts";
import { code, describeOutcome } from "./phrases";
import type { Step } from "./step";

/** In a long search, only this many rounds at each end get a step of their own. One step sums up the rest. */
const SHOWN_ROUNDS = 3;
/** Fewer rounds than this are not worth summing up. */
const MIN_SKIPPED_ROUNDS = 3;

const INT_MAX = 2n ** 31n - 1n;
const LONG_LONG_MAX = 2n ** 63n - 1n;

function monotoneStep({ lane, search: { route, best }, positions }: Lesson): Step {
  const { reach } = lane;
  const limits = { route, shortUpTo: reach - 1, enoughFrom: reach, named: { reach }, extra: [reach - 1, reach + 1] };
  const largerDrive = { ...best, limit: Math.min(route, Math.ceil(reach * 1.4)) };
  const suchAs = largerDrive.limit > reach && sentence`, such as ${largerDrive.limit}`;
  return {
    name: "monotone",
    headline: "The answer is monotone: a larger limit never hurts",
    sentences: sentence`If every leg fits in ${reach} km, the same legs fit in any larger limit${suchAs}. So the limits run from too short to enough and never back, and a binary search can find where they change.`,
    picture: (width) => [drawLimits(limits, width), drawDrive(largerDrive, lane, positions, width)],
    excerpt: binarySearchExcerpt("while (low < high)", { low: 1, high: route }),
  };
}

function roundStep({ lane, search: { route }, positions }: Lesson, { low, high, drive }: Round, index: number): Step {
  const mid = drive.limit;
  const bounds = drive.arrives ? { shortUpTo: low - 1, enoughFrom: mid } : { shortUpTo: mid, enoughFrom: high };
  const attempt = sentence`The reach is between ${low} and ${high} km, so try the middle: the truck ${describeOutcome(drive, lane)}.`;
  const conclusion = drive.arrives
    ? sentence`No larger limit matters now, so the marked line lowers ${code("high")} to ${mid}.`
    : sentence`Every smaller limit fails too, so the marked line raises ${code("low")} to ${mid + 1}.`;
  return {
    name: `round ${index + 1}`,
    headline: sentence`Binary search, round ${index + 1}: ${mid} km is ${drive.arrives ? "enough" : "too short"}`,
    sentences: sentence`${attempt} ${conclusion}`,
    picture: (width) => [
      drawLimits({ route, ...bounds, named: { low, mid, high }, tried: mid }, width),
      drawDrive(drive, lane, positions, width),
    ],
    excerpt: binarySearchExcerpt(drive.arrives ? "high = mid;" : "low = mid + 1;", { low, mid, high }),
  };
}

/** Draws how many limits are left as each of the given rounds begins. The index after the last round means the end. */
function drawHalving({ lane, search: { rounds } }: Lesson, roundIndexes: number[]) {
  const bars = [...new Set(roundIndexes)].flatMap((index): Bar[] => {
    if (index < 0 || index > rounds.length) return [];
    const { low, high } = rounds[index] ?? { low: lane.reach, high: lane.reach };
    const name = index < rounds.length ? sentence`Round ${index + 1}` : "At the end";
    return [{ name, value: sentence`${count(high - low + 1, "limit")} left`, size: high - low + 1 }];
  });
  return drawBars(bars);
}

function roundSteps(lesson: Lesson): Step[] {
  const { rounds } = lesson.search;
  const steps = rounds.map((round, index) => roundStep(lesson, round, index));
  const skipFrom = SHOWN_ROUNDS;
  const resumeAt = rounds.length - SHOWN_ROUNDS;
  const skipped = resumeAt - skipFrom;
  if (skipped < MIN_SKIPPED_ROUNDS) return steps;
  const { low, high } = rounds[resumeAt];
  const summaryStep: Step = {
    name: "rounds",
    headline: sentence`${skipped} more rounds go the same way`,
    sentences: sentence`Each makes one greedy drive, and drops half of the limits that are left. After them the reach is between ${low} and ${high} km.`,
    picture: () => drawHalving(lesson, [skipFrom, skipFrom + 1, skipFrom + 2, skipFrom + 3, resumeAt]),
    excerpt: binarySearchExcerpt("int mid =", { low, high }),
  };
  return [...steps.slice(0, skipFrom), summaryStep, ...steps.slice(resumeAt)];
}

function needStep({ lane, search: { route, best }, positions }: Lesson): Step {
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

function answerStep({ shownTrucks, tank, costs }: Lesson): Step {
  const bars = shownTrucks.map(
    ({ truck, reach, consumption, need, deciding }): Bar => ({
      name: sentence`Truck ${truck}`,
      value: sentence`${reach} km × ${consumption} = ${need} L`,
      size: Number(need),
      tone: deciding ? "binding" : undefined,
    }),
  );
  const otherTrucks = costs.trucks - shownTrucks.length;
  return {
    name: "answer",
    headline: sentence`The largest need is the answer: ${count(tank, "litre")}`,
    sentences:
      "Search for every truck's reach in the same way. A tank that is enough for the neediest is enough for them all.",
    picture: () => drawBars(bars, { note: otherTrucks > 0 && sentence`and ${count(otherTrucks, "more truck")}` }),
    excerpt: binarySearchExcerpt('printf("%lld', { m: costs.trucks, tank }),
  };
}

function costStep(lesson: Lesson): Step {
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

function overflowMistakeStep({ lane, contest }: Lesson): Step {
  // The scale is logarithmic. The 0.1 gives the number 1 a bar too.
  const barSize = (value: bigint) => Math.log10(Number(value)) + 0.1;
  const bar = (name: Bar["name"], value: bigint, tone: Bar["tone"]): Bar => ({
    name,
    value: groupedNumber(value),
    size: barSize(value),
    tone,
  });
  const needBar = (name: Bar["name"], value: bigint) => bar(name, value, value > INT_MAX ? "bad" : undefined);
  const bars = [
    needBar(sentence`Truck ${lane.truck} needs`, lane.need),
    needBar("A truck may need", contest.largestNeed),
    bar(sentence`A ${code("long long")} holds`, LONG_LONG_MAX, "faint"),
  ];
  const line = { name: sentence`an ${code("int")} ends at ${INT_MAX}`, size: barSize(INT_MAX) };
  return {
    name: "mistake",
    headline: "The usual mistake: a 32-bit product",
    sentences: sentence`Reach and consumption each fit an ${code("int")}, but their product can have ${String(contest.largestNeed).length} digits. ${code("1LL *")} makes the multiplication itself 64-bit; storing its result in a ${code("long long")} is too late.`,
    picture: () => drawBars(bars, { line, note: "A bar is as long as its number has digits" }),
    excerpt: binarySearchExcerpt("1LL * reach", { reach: lane.reach, "1LL * reach * t.consumption": lane.need }),
  };
}

export const searchSteps = (lesson: Lesson) => [
  monotoneStep(lesson),
  ...roundSteps(lesson),
  needStep(lesson),
  answerStep(lesson),
  costStep(lesson),
  overflowMistakeStep(lesson),
];
