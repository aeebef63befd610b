// The steps of chapter 2, which counts the work of a binary search for every truck and finds it too slow for the
// contest. `costs` holds the counts for the user's input, and `contest` those for the largest input that the contest
// allows.
import type { Costs, Lesson } from "../../../pkg/trucks.js";
import { noun, sentence } from "../../text/numbers";
import { type Bar, drawBars } from "../pictures/bars";
import { drawLimits } from "../pictures/limits";
import { drawProduct } from "../pictures/product";
import { drawWays } from "../pictures/ways";
import { binarySearchExcerpt } from "../programs/excerpts";
import { code, stepCount } from "./phrases";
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
    headline: "Every truck gets a search of its own, and the work multiplies",
    sentences: sentence`Each of m trucks takes log D rounds, and each round drives past up to n cities. The problem allows ${contest.trucks} trucks, ${contest.cities} cities and a road of D = 10⁹ km.`,
    picture: () => [
      drawSearchCost("On this input, at most", costs),
      drawSearchCost("At the contest's limits", contest),
    ],
    excerpt: binarySearchExcerpt("int reach = findReach(t);", { m: costs.trucks, n: costs.cities }),
  };
}

function costStep({ contest }: Lesson): Step {
  const bar = (method: string, steps: bigint): Bar => ({
    name: method,
    value: stepCount(steps),
    size: Number(steps),
    tone: steps > TIME_LIMIT.size ? "bad" : undefined,
  });
  const bars = [
    bar("A binary search for every truck", contest.binarySearch),
    bar("Chapter 3: dynamic programming, with two pointers", contest.dynamicProgramming),
    bar("Chapter 4: random order", contest.randomOrder),
  ];
  const note = sentence`At the contest's limits: n = ${contest.cities} cities, m = ${contest.trucks} trucks, D = 10⁹ km`;
  return {
    name: "cost",
    headline: sentence`The cost: one search is quick, but ${contest.trucks} are too slow`,
    sentences:
      "The program is right, in O(n) memory, but it has 2 seconds: roughly 1000 million steps. Its O(m n log D) time is three times that, so chapters 3 and 4 each do without most of the searches.",
    picture: () => drawBars(bars, { line: TIME_LIMIT, note }),
  };
}

function lowBoundMistakeStep({ lane: { reach }, search: { route, equalShare, best }, positions }: Lesson): Step {
  // `equalShare` is the length of the route divided by the number of legs.
  const isBoundTooLow = equalShare < reach;
  const named = { bound: equalShare, reach };
  const limits = { route, shortUpTo: reach - 1, enoughFrom: reach, named, tried: equalShare };
  const consequence = isBoundTooLow
    ? sentence`But stops are only in cities, so the reach is ${reach} km, and a search that ends at ${equalShare} never finds it.`
    : "That happens to work for this truck, but with uneven gaps the reach is higher, and the search never finds it.";
  return {
    name: "mistake",
    headline: "The usual mistake: saving rounds with a bound that is too low",
    sentences: sentence`It is tempting to start ${code("high")} at the route ÷ the legs, ${equalShare} km here. ${consequence}`,
    picture: (width) => [
      drawLimits(limits, width),
      drawWays([{ title: "The best stops", cities: best.path, shows: "km" }], positions, width),
    ],
    excerpt: binarySearchExcerpt("int high =", { "km[t.finish] - km[t.start]": route }),
  };
}

export const slowSteps = (lesson: Lesson) => [productStep(lesson), costStep(lesson), lowBoundMistakeStep(lesson)];
