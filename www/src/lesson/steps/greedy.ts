// The first half of chapter 1: the problem, and the greedy drive.
import type { Lesson } from "../../../pkg/trucks.js";
import { count, sentence } from "../../text/numbers";
import { drawDrive } from "../pictures/drive";
import { drawWays, longestLeg, type Way } from "../pictures/ways";
import { binarySearchExcerpt } from "../programs/excerpts";
import { describeOutcome, lastCity, refuelCount } from "./phrases";
import type { Step } from "./step";

const COMPARED_LEGS = 5;

function problem({ few, lane, positions, costs }: Lesson): Step {
  const routes = few.map(
    ({ truck, start, finish, consumption, refuels }): Way => ({
      title: sentence`Truck ${truck}: ${consumption} L/km, ${refuelCount(refuels)}`,
      isFollowed: truck === lane.truck,
      cities: [start, finish],
      shows: "route",
    }),
  );
  const others = costs.trucks - few.length;
  const { start, finish, consumption, refuels } = lane;
  return {
    name: "problem",
    headline: "The problem: the smallest tank that gets every truck there",
    sentences:
      "There are n cities on a line, and m trucks that each drive from one to another, with the same size of tank. Each starts full, burns its own litres per km, and may fill up only so many times, in cities on its way.",
    picture: (width) => drawWays(routes, positions, width, others > 0 && sentence`and ${count(others, "more truck")}`),
    excerpt: binarySearchExcerpt("return t;", {
      "t.start": start,
      "t.finish": finish,
      "t.consumption": consumption,
      "t.refuels": refuels,
    }),
  };
}

function reach({ lane, search: { hasty, best }, positions }: Lesson): Step {
  const wayOf = (title: string, cities: number[]): Way => ({
    title: sentence`${title}: longest leg ${longestLeg(cities, positions)} km`,
    cities,
    shows: "km",
  });
  const hasChoice = longestLeg(hasty, positions) > lane.reach;
  const ways = hasChoice ? [wayOf("Early stops", hasty), wayOf("Best stops", best.way)] : [wayOf("At best", best.way)];
  return {
    name: "reach",
    headline: "Only the longest leg matters",
    sentences: sentence`A leg runs from one full tank to the next stop, so choose the stops that make the longest leg shortest. We call that length the truck's reach, and this chapter finds it for truck ${lane.truck}, which has ${refuelCount(lane.refuels)}.`,
    picture: (width) => drawWays(ways, positions, width),
    excerpt: binarySearchExcerpt("int reach = findReach(t);", { k: lane.truck, "t.refuels": lane.refuels }),
  };
}

/** The example's first two legs, one at a time. */
function firstLegs({ lane, search: { example }, positions }: Lesson): Step[] {
  const { limit, way } = example;
  const question = sentence`First an easier question: does a limit of ${limit} km on each leg get truck ${lane.truck} there?`;
  function step(leg: number, headline: string, sentences: Step["sentences"]): Step {
    const [from, to] = way.slice(leg);
    const km = positions[to - 1] - positions[from - 1];
    return {
      name: `leg ${leg + 1}`,
      headline,
      sentences,
      picture: (width) => drawDrive(example, lane, positions, width, leg + 1),
      excerpt: to
        ? binarySearchExcerpt("at++;", { limit, from, "at + 1": to, "km[at + 1] - km[from]": km })
        : binarySearchExcerpt("while (at < t.finish", { limit, from }),
    };
  }
  const start = way[1]
    ? sentence`It drives to the farthest city within that limit, city ${way[1]}.`
    : "Even the next city is beyond that limit, so it cannot leave.";
  const first = step(0, "Greedy: drive as far as the limit allows", sentence`${question} ${start}`);
  if (way.length < 3) return [first];
  const goesOn = sentence`It refuels in city ${way[1]}, and again goes as far as ${limit} km allow: to city ${way[2]}. It never stops while it could get to one more city.`;
  return [first, step(1, "Refuel, and do the same again", goesOn)];
}

function wholeDrive({ lane, search: { example }, positions }: Lesson): Step {
  return {
    name: "drive",
    headline: "One greedy drive says whether a limit is enough",
    sentences: sentence`With legs of at most ${example.limit} km, truck ${lane.truck} ${describeOutcome(example, lane)}. The drive looks at each city on the route once at most.`,
    picture: (width) => drawDrive(example, lane, positions, width),
    excerpt: binarySearchExcerpt("return at == t.finish;", {
      limit: example.limit,
      at: lastCity(example),
      "t.finish": lane.finish,
    }),
  };
}

function whySafe({ lane, search: { example, timid }, positions }: Lesson): Step {
  // Of a long drive, the legs around the one that ends sooner.
  const sooner = timid?.findIndex((city, at) => city !== example.way[at]) ?? 1;
  const first = example.way.length > COMPARED_LEGS + 1 ? sooner - 1 : 0;
  const way = (title: string, cities: number[]): Way => ({
    title,
    cities: cities.slice(first, first + COMPARED_LEGS + 1),
    shows: "order",
    finish: example.way[first + COMPARED_LEGS] ?? lane.finish,
  });
  const ways = [
    way("Greedy", example.way),
    ...(timid ? [way("One stop sooner: level at best, never ahead", timid)] : []),
  ];
  return {
    name: "safe",
    headline: "Greedy is safe: stopping sooner never helps",
    sentences:
      "A leg that starts farther along never ends sooner, so after each leg greedy is at least as far as any other choice of stops. If greedy does not arrive, nothing does.",
    picture: (width) => drawWays(ways, positions, width, sentence`No leg is longer than ${example.limit} km`),
    excerpt: binarySearchExcerpt("while (at < t.finish", { limit: example.limit, from: lane.start }),
  };
}

export function greedySteps(lesson: Lesson) {
  const drive = [...firstLegs(lesson), wholeDrive(lesson), whySafe(lesson)];
  // On a route of 1 km there is nothing to search, so the program never drives.
  const withoutValues = (step: Step): Step => ({ ...step, excerpt: step.excerpt && { ...step.excerpt, values: {} } });
  return [problem(lesson), reach(lesson), ...(lesson.search.rounds.length > 0 ? drive : drive.map(withoutValues))];
}
