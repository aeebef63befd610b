// The steps of chapter 4. The trucks are taken in random order, and a truck gets a binary search only if the tank so
// far is too small for it. The chapter shows this on the user's input (turns.tsx), and then explains why searches are few.
import type { Lesson } from "../../../pkg/trucks.js";
import { sentence } from "../../text/numbers";
import { type Bar, drawBars } from "../pictures/bars";
import { drawChances } from "../pictures/chances";
import { drawPasses } from "../pictures/passes";
import { randomOrderExcerpt } from "../programs/excerpts";
import { formula } from "./phrases";
import { drawCostsOfMethods, stepsBar } from "./slow";
import type { Step } from "./step";
import { searchCount, turnSteps } from "./turns";

function ideaStep({ contest }: Lesson): Step {
  const bars = [
    stepsBar("Is this tank enough for the truck? One greedy drive tells us.", BigInt(contest.cities)),
    stepsBar(
      sentence`What does the truck need? A binary search makes ${contest.rounds} greedy drives.`,
      contest.oneSearch,
    ),
  ];
  return {
    name: "idea",
    headline: "Another fast method: most trucks need no binary search",
    sentences:
      "We want only the largest need. We call the largest need that we have found “the tank so far”. A truck that arrives with this tank cannot raise the answer, so we skip its search.",
    picture: () => drawBars(bars, { note: "This is the work for one truck, on the largest input." }),
  };
}

const chanceStep: Step = {
  name: "chance",
  headline: "The k-th truck needs a search with a chance of 1 in k",
  sentences:
    "Look at the first k trucks. After a shuffle, the one with the largest need is equally likely to be in each of the k places. The k-th truck needs a search only if it is that one. Equal needs make the chance even smaller.",
  picture: drawChances,
};

function sumStep({ contest: { trucks, searches, searchesByDecade } }: Lesson): Step {
  // `searchesByDecade` holds the expected number of searches among the turns 1 to 9, 10 to 99, and so on.
  const bars = searchesByDecade.map((size, power): Bar => {
    const first = 10 ** power;
    const last = Math.min(10 ** (power + 1) - 1, trucks);
    return { name: sentence`Turns ${first} to ${last}`, value: `${size.toFixed(1)} searches`, size };
  });
  return {
    name: "sum",
    headline: sentence`On average, m trucks need about ${formula("ln m")} searches`,
    sentences: sentence`Add up the chances of all turns: ${formula("1 + 1/2 + 1/3 + … + 1/m")}. This sum is close to ${formula("ln m")}, the natural logarithm of m. With ten times as many trucks, there are only ${searchesByDecade[2].toFixed(1)} more searches.`,
    picture: () =>
      drawBars(bars, { note: sentence`In all, ${trucks} trucks need about ${searchCount(Math.round(searches))}.` }),
  };
}

function costStep({ contest }: Lesson): Step {
  return {
    name: "cost",
    headline: "The cost: one drive for each truck, and a few searches",
    sentences: sentence`The time is ${formula("O(m n + ln m × n log D)")} on average. The m greedy drives take almost all of it. We must store all the trucks to shuffle them, so the memory is ${formula("O(n + m)")}.`,
    picture: () => drawCostsOfMethods(contest),
  };
}

function noShuffleMistakeStep({ worstCase: { inOrder, shuffled }, contest }: Lesson, seed: number): Step {
  return {
    name: "mistake",
    headline: "The usual mistake: no shuffle",
    sentences: sentence`A test can list ${contest.trucks} trucks from the smallest need to the largest. Without a shuffle, every truck then needs a search, and that is too slow. After this shuffle, the same trucks need only ${searchCount(shuffled.searches)}.`,
    picture: (width, height) => drawPasses({ "Not shuffled": inOrder, Shuffled: shuffled }, width, height),
    excerpt: randomOrderExcerpt("  shuffleTrucks();", { seed }),
  };
}

export const shuffleSteps = (lesson: Lesson, seed: number) => [
  ideaStep(lesson),
  ...turnSteps(lesson, seed),
  chanceStep,
  sumStep(lesson),
  costStep(lesson),
  noShuffleMistakeStep(lesson, seed),
];
