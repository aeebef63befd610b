// The steps of the second half of chapter 1. A binary search over limits finds one truck's reach, which gives its need.
// The largest need is the answer.
import type { Lesson, Round } from "../../../pkg/trucks.js";
import { count, groupedNumber, sentence } from "../../text/numbers";
import { PickLimits } from "../exercises/PickLimits";
import { type Bar, drawBars } from "../pictures/bars";
import { DRIVE_HEIGHT, drawDrive } from "../pictures/drive";
import { drawBothOutcomes } from "../pictures/limits";
import { drawRanges, RANGE_HEIGHT, type Range } from "../pictures/ranges";
import { bestStops, drawWays } from "../pictures/ways";
import { binarySearchExcerpt } from "../programs/excerpts";
import { code, describeOutcome, equation, formula, moreTrucks } from "./phrases";
import type { Step } from "./step";

/** In a long search, only this many rounds at each end get a step of their own. One step sums up the rest. */
const SHOWN_ROUNDS = 3;
/** Fewer rounds than this are not worth summing up. */
const MIN_SKIPPED_ROUNDS = 3;

/** A round is shown with the one before it and with what it leaves, however low the picture is. */
const MIN_RANGE_ROWS = 3;
/** The gap under the ranges, and one more row of positions or of text under the drive. */
const SPARE_HEIGHT = 30;

const INT_MAX = 2n ** 31n - 1n;
const LONG_LONG_MAX = 2n ** 63n - 1n;

function pickLimitsStep(lesson: Lesson): Step {
  const { route, limitChoices } = lesson.search;
  const offered = limitChoices.drives.length;
  const selection =
    offered < route && sentence` This exercise offers only ${offered} limits, and the reach is one of them.`;
  return {
    name: "pick limits",
    isExercise: true,
    headline: "Your turn: find the smallest limit that is enough",
    sentences: sentence`That limit is the reach of truck ${lesson.lane.truck}. Pick a limit to see its greedy drive. Go on until no question mark is left. Use as few tries as you can.${selection}`,
    picture: (width, height) => <PickLimits {...{ lesson, width, height }} />,
  };
}

const monotoneStep: Step = {
  name: "monotone",
  headline: "The test is monotone, so use binary search on the answer",
  sentences:
    "Legs that fit in one limit also fit in every larger limit. So all the limits that are too short come before all that are enough. This is called monotone. If we try the middle limit, either result decides half of the limits. Repeating that is called binary search on the answer.",
  picture: drawBothOutcomes,
};

/** Returns a row for each of the first `roundCount` rounds, or of the last of them that fit, and one for what they leave. */
function rangesAfter({ lane: { reach }, search: { rounds } }: Lesson, roundCount: number, room: number): Range[] {
  const played = rounds.slice(0, roundCount).map(({ low, high, drive }, index) => {
    return { name: `Round ${index + 1}`, low, high, tried: drive, isEarlier: index < roundCount - 1 };
  });
  const { low, high } = rounds[roundCount] ?? { low: reach, high: reach };
  const left = { name: "Left", low, high, label: low < high ? `${low} to ${high} km` : `only ${low} km` };
  return [...played, left].slice(-Math.max(MIN_RANGE_ROWS, Math.floor(room / RANGE_HEIGHT)));
}

function roundStep(lesson: Lesson, { low, high, drive }: Round, index: number): Step {
  const { lane, positions } = lesson;
  const mid = drive.limit;
  const attempt = sentence`The reach is between ${low} and ${high} km, so we try the middle, ${mid} km. ${describeOutcome(drive, lane)}`;
  const conclusion = drive.arrives
    ? sentence`So the reach is at most ${mid} km, and ${code("high")} becomes ${mid}.`
    : sentence`So the reach is more than ${mid} km, and ${code("low")} becomes ${mid + 1}.`;
  return {
    name: `round ${index + 1}`,
    title: `Binary search, round ${index + 1}`,
    headline: sentence`Binary search, round ${index + 1}: ${mid} km is ${drive.arrives ? "enough" : "too short"}`,
    sentences: sentence`${attempt} ${conclusion}`,
    picture: (width, height) => [
      drawRanges(rangesAfter(lesson, index + 1, height - DRIVE_HEIGHT - SPARE_HEIGHT), width),
      drawDrive(drive, lane, positions, width, DRIVE_HEIGHT),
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
    headline: sentence`${skipped} more rounds work in the same way`,
    sentences: sentence`Each round makes one greedy drive. It removes half of the limits that are left. After these rounds, the reach is between ${low} and ${high} km.`,
    picture: () => drawHalving(lesson, [skipFrom, skipFrom + 1, skipFrom + 2, skipFrom + 3, resumeAt]),
    excerpt: binarySearchExcerpt("int mid =", { low, high }),
  };
  return [...steps.slice(0, skipFrom), summaryStep, ...steps.slice(resumeAt)];
}

export const rangesWithBestStops =
  ({ search, positions }: Lesson, ranges: Range[], whole?: Pick<Range, "low" | "high">): Step["picture"] =>
  (width, height) => [
    drawRanges(ranges, width, whole),
    drawWays([bestStops(search.best)], positions, width, height - ranges.length * RANGE_HEIGHT - SPARE_HEIGHT),
  ];

function needStep(lesson: Lesson): Step {
  const { truck, reach, consumption, need } = lesson.lane;
  return {
    name: "need",
    title: `The need of truck ${truck}`,
    headline: sentence`Truck ${truck} needs ${count(need, "litre")}`,
    sentences: sentence`Now ${code("low")} and ${code("high")} are equal, so the search ends. The reach is ${reach} km. The picture shows the best stops. The fuel for the longest leg is the truck's need: ${equation(sentence`${reach} km × ${consumption} L/km`, sentence`${need} L`)}.`,
    picture: rangesWithBestStops(lesson, rangesAfter(lesson, lesson.search.rounds.length, 0)),
    excerpt: binarySearchExcerpt("return low;", { low: reach, high: reach }),
  };
}

function answerStep({ shownTrucks, tank, costs }: Lesson): Step {
  const bars = shownTrucks.map(
    ({ truck, reach, consumption, need, deciding }): Bar => ({
      name: sentence`Truck ${truck}`,
      value: equation(sentence`${reach} km × ${consumption}`, sentence`${need} L`),
      size: Number(need),
      tone: deciding ? undefined : "faint",
    }),
  );
  return {
    name: "answer",
    title: "The largest need is the answer",
    headline: sentence`The largest need is the answer: ${count(tank, "litre")}`,
    sentences:
      "We find the need of every truck in the same way. All trucks have the same size of tank. So the tank must hold the largest need.",
    picture: () => drawBars(bars, { note: moreTrucks(costs.trucks - shownTrucks.length) }),
    excerpt: binarySearchExcerpt('printf("%lld', { m: costs.trucks, tank }),
  };
}

function costStep(lesson: Lesson): Step {
  const { rounds } = lesson.search;
  return {
    name: "cost",
    headline: sentence`The cost: one search takes about ${formula("log₂ D")} drives`,
    sentences: sentence`A route of D km has D possible limits. Each round removes half of them, so there are about ${formula("log₂ D")} rounds. This search took ${count(rounds.length, "round")}. Each round passes at most n cities. So one truck takes ${formula("O(n log D)")} time. The cities take ${formula("O(n)")} memory.`,
    picture: () => drawHalving(lesson, [0, 1, 2, 3, rounds.length - 1, rounds.length]),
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
    needBar("In the contest, a truck may need", contest.largestNeed),
    bar(sentence`A ${code("long long")} holds`, LONG_LONG_MAX, "faint"),
  ];
  const line = { name: sentence`an ${code("int")} holds up to ${INT_MAX}`, size: barSize(INT_MAX) };
  return {
    name: "mistake",
    headline: "The usual mistake: a 32-bit product",
    sentences: sentence`Within the contest's limits, the reach fits in an ${code("int")}, and so do the litres per km. But their product can have ${String(contest.largestNeed).length} digits. Write ${code("1LL *")} first, so that C++ multiplies with 64 bits. Without it, the product overflows before it is stored in the ${code("long long")}.`,
    picture: () => drawBars(bars, { line, note: "The length of a bar shows the number of digits." }),
    excerpt: binarySearchExcerpt("1LL * reach", { reach: lane.reach, "1LL * reach * t.consumption": lane.need }),
  };
}

export const searchSteps = (lesson: Lesson) => [
  pickLimitsStep(lesson),
  monotoneStep,
  ...roundSteps(lesson),
  needStep(lesson),
  answerStep(lesson),
  costStep(lesson),
  overflowMistakeStep(lesson),
];
