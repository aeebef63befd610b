// The steps of chapter 2, which counts the work of a binary search for every truck and finds it too slow for the
// contest. `costs` holds the counts for the user's input, and `contest` those for the largest input that the contest
// allows.
import type { Costs, Lesson } from "../../../pkg/trucks.js";
import { noun, sentence } from "../../text/numbers";
import { type Bar, drawBars } from "../pictures/bars";
import { drawProduct } from "../pictures/product";
import { binarySearchExcerpt } from "../programs/excerpts";
import { code, formula, stepCount } from "./phrases";
import { rangesWithBestStops } from "./search";
import type { Step } from "./step";

/** The time limit as a line in a bar chart. As a rule of thumb, compiled code does 10⁹ simple steps in 2 seconds. */
export const TIME_LIMIT = { name: "roughly 2 seconds", size: 1e9 };

const drawSearchCost = (title: string, { trucks, rounds, cities, binarySearch }: Costs) =>
  drawProduct(
    title,
    [
      [trucks, noun(trucks, "truck")],
      [rounds, noun(rounds, "round")],
      [cities, "cities"],
    ],
    stepCount(binarySearch),
    binarySearch > TIME_LIMIT.size,
  );

function productStep({ costs, contest }: Lesson): Step {
  return {
    name: "product",
    headline: "Every truck needs its own search, so the work multiplies",
    sentences: sentence`There are m trucks. Each truck takes about ${formula("log₂ D")} rounds. Each round passes up to n cities. The contest allows ${contest.trucks} trucks, ${contest.cities} cities and a road of ${formula("D = 10⁹ km")}.`,
    picture: () => [
      drawSearchCost("On this input, at most", costs),
      drawSearchCost("On the contest's largest input", contest),
    ],
    excerpt: binarySearchExcerpt("int reach = findReach(t);", { m: costs.trucks, n: costs.cities }),
  };
}

export function stepsBar(name: Bar["name"], steps: bigint): Bar {
  return { name, value: stepCount(steps), size: Number(steps), tone: steps > TIME_LIMIT.size ? "bad" : undefined };
}

export function drawCostsOfMethods(contest: Costs) {
  const bars = [
    stepsBar("Chapter 1: a binary search for every truck", contest.binarySearch),
    stepsBar("Chapter 3: dynamic programming", contest.dynamicProgramming),
    stepsBar("Chapter 4: random order", contest.randomOrder),
  ];
  const note = sentence`The contest's largest input has ${contest.cities} cities, ${contest.trucks} trucks and a road of ${formula("10⁹ km")}.`;
  return drawBars(bars, { line: TIME_LIMIT, note });
}

function costStep({ contest }: Lesson): Step {
  return {
    name: "cost",
    headline: sentence`The cost: one search is quick, but ${contest.trucks} are too slow`,
    sentences: sentence`The program is correct, and needs only ${formula("O(n)")} memory. But it takes ${formula("O(m n log D)")} time. The contest allows 2 seconds, which is roughly 1000 million steps. This program can take three times as many. Chapters 3 and 4 show two faster methods.`,
    picture: () => drawCostsOfMethods(contest),
  };
}

function lowBoundMistakeStep(lesson: Lesson): Step {
  const { reach } = lesson.lane;
  const { route, equalShare } = lesson.search;
  // `equalShare` is the length of the route divided by the number of legs.
  const isBoundTooLow = equalShare < reach;
  const consequence = isBoundTooLow
    ? sentence`But a truck can stop only in cities, so its legs are not equal. The reach is ${reach} km, and this search cannot find it.`
    : "That works for this truck. But a truck can stop only in cities, so another truck's reach can be larger.";
  const ranges = [
    { name: "Searched", low: 1, high: equalShare, label: `1 to ${equalShare} km` },
    { name: "The reach", low: reach, high: reach, label: `${reach} km` },
  ];
  return {
    name: "mistake",
    headline: "The usual mistake: an upper bound that is too low",
    sentences: sentence`A smaller ${code("high")} would save rounds. Some people divide the route into equal legs, and start with ${formula(sentence`high = ${equalShare}`)}. ${consequence} The length of the whole route is always safe.`,
    picture: rangesWithBestStops(lesson, ranges, { low: 1, high: Math.min(route, 2 * reach) }),
    shortcut: {
      words: "There are two fast methods, and you need only one. Random order is easier to write, and needs no table.",
      link: "Skip to chapter 4",
      chapter: "shuffle",
    },
    excerpt: binarySearchExcerpt("int high =", { "km[t.finish] - km[t.start]": route }),
  };
}

export const slowSteps = (lesson: Lesson) => [productStep(lesson), costStep(lesson), lowBoundMistakeStep(lesson)];
