// The steps of the first half of chapter 1. They state the problem, and then show the greedy drive, which tests whether
// a limit on the length of a leg is enough for a truck.
import type { Lesson } from "../../../pkg/trucks.js";
import { count, sentence } from "../../text/numbers";
import { drawDrive } from "../pictures/drive";
import { drawWays, longestLeg, type Way } from "../pictures/ways";
import { binarySearchExcerpt } from "../programs/excerpts";
import { describeOutcome, lastCity, refuelCount } from "./phrases";
import type { Step } from "./step";

/** The comparison of the greedy drive with another shows at most this many legs. */
const COMPARED_LEGS = 5;

function problemStep({ shownTrucks, lane, positions, costs }: Lesson): Step {
  const routes = shownTrucks.map(
    ({ truck, start, finish, consumption, refuels }): Way => ({
      title: sentence`Truck ${truck}: ${consumption} L/km, ${refuelCount(refuels)}`,
      isFollowed: truck === lane.truck,
      cities: [start, finish],
      shows: "route",
    }),
  );
  const otherTrucks = costs.trucks - shownTrucks.length;
  const { start, finish, consumption, refuels } = lane;
  return {
    name: "problem",
    headline: "The problem: the smallest tank that gets every truck there",
    sentences:
      "There are n cities on a line, and m trucks that each drive from one to another, with the same size of tank. Each starts full, burns its own litres per km, and may fill up only so many times, in cities on its way.",
    picture: (width) =>
      drawWays(routes, positions, width, otherTrucks > 0 && sentence`and ${count(otherTrucks, "more truck")}`),
    excerpt: binarySearchExcerpt("return t;", {
      "t.start": start,
      "t.finish": finish,
      "t.consumption": consumption,
      "t.refuels": refuels,
    }),
  };
}

function reachStep({ lane, search: { earliestStops: earlyStops, best }, positions }: Lesson): Step {
  const titledWay = (title: string, cities: number[]): Way => ({
    title: sentence`${title}: longest leg ${longestLeg(cities, positions)} km`,
    cities,
    shows: "km",
  });
  const areEarlyStopsWorse = longestLeg(earlyStops, positions) > lane.reach;
  const ways = areEarlyStopsWorse
    ? [titledWay("Early stops", earlyStops), titledWay("Best stops", best.path)]
    : [titledWay("At best", best.path)];
  return {
    name: "reach",
    headline: "Only the longest leg matters",
    sentences: sentence`A leg runs from one full tank to the next stop, so choose the stops that make the longest leg shortest. We call that length the truck's reach, and this chapter finds it for truck ${lane.truck}, which has ${refuelCount(lane.refuels)}.`,
    picture: (width) => drawWays(ways, positions, width),
    excerpt: binarySearchExcerpt("int reach = findReach(t);", { k: lane.truck, "t.refuels": lane.refuels }),
  };
}

/** Returns a step for each of the first two legs of an example drive, or only one if it has no second leg. */
function firstLegSteps({ lane, search: { example }, positions }: Lesson): Step[] {
  const { limit, path } = example;
  const question = sentence`First an easier question: does a limit of ${limit} km on each leg get truck ${lane.truck} there?`;
  function legStep(leg: number, headline: string, sentences: Step["sentences"]): Step {
    const [from, to] = path.slice(leg);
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
  const firstLeg = path[1]
    ? sentence`It drives to the farthest city within that limit, city ${path[1]}.`
    : "Even the next city is beyond that limit, so it cannot leave.";
  const first = legStep(0, "Greedy: drive as far as the limit allows", sentence`${question} ${firstLeg}`);
  if (path.length < 3) return [first];
  const secondLeg = sentence`It refuels in city ${path[1]}, and again goes as far as ${limit} km allow: to city ${path[2]}. It never stops while it could get to one more city.`;
  return [first, legStep(1, "Refuel, and do the same again", secondLeg)];
}

function wholeDriveStep({ lane, search: { example }, positions }: Lesson): Step {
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

function whyGreedyIsSafeStep({ lane, search: { example, withEarlierStop }, positions }: Lesson): Step {
  // `withEarlierStop` is the same drive, except that one leg ends a city sooner. A long drive is shown from that leg on.
  const firstDifference = withEarlierStop?.findIndex((city, index) => city !== example.path[index]) ?? 1;
  const first = example.path.length > COMPARED_LEGS + 1 ? firstDifference - 1 : 0;
  const comparedWay = (title: string, cities: number[]): Way => ({
    title,
    cities: cities.slice(first, first + COMPARED_LEGS + 1),
    shows: "order",
    finish: example.path[first + COMPARED_LEGS] ?? lane.finish,
  });
  const ways = [
    comparedWay("Greedy", example.path),
    ...(withEarlierStop ? [comparedWay("One stop sooner: level at best, never ahead", withEarlierStop)] : []),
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
  const driveSteps = [...firstLegSteps(lesson), wholeDriveStep(lesson), whyGreedyIsSafeStep(lesson)];
  // On a route of 1 km there is nothing to search, so the program never drives, and its variables have no values.
  const withoutValues = (step: Step): Step => ({ ...step, excerpt: step.excerpt && { ...step.excerpt, values: {} } });
  return [
    problemStep(lesson),
    reachStep(lesson),
    ...(lesson.search.rounds.length > 0 ? driveSteps : driveSteps.map(withoutValues)),
  ];
}
