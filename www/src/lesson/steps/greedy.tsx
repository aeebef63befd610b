// The steps of the first half of chapter 1. They state the problem, and then show the greedy drive, which tests whether
// a limit on the length of a leg is enough for a truck. None of them states the reach, as the student is to find it.
import type { Lesson } from "../../../pkg/trucks.js";
import { sentence } from "../../text/numbers";
import { ChooseStops } from "../exercises/ChooseStops";
import { drawDrive } from "../pictures/drive";
import { drawWays, longestLeg, type Way } from "../pictures/ways";
import { binarySearchExcerpt } from "../programs/excerpts";
import { describeOutcome, lastCity, moreTrucks, refuelCount } from "./phrases";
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
  return {
    name: "problem",
    headline: "The problem: find the smallest tank that is enough for every truck",
    sentences:
      "There are n cities on one road, and m trucks. Each truck drives from its start to its finish, and uses its own number of litres per km. It starts with a full tank. It can refuel only in cities, and only a given number of times. All tanks have the same size.",
    picture: (width, height) =>
      drawWays(routes, positions, width, height, moreTrucks(costs.trucks - shownTrucks.length)),
  };
}

function stopsTask({ lane: { truck, start, finish, refuels }, search: { stopChoices } }: Lesson) {
  const { cities, maxStops } = stopChoices;
  const trip = sentence`Truck ${truck} drives from city ${start} to city ${finish}, and has ${refuelCount(refuels)}. A leg is the drive from one full tank to the next stop.`;
  if (cities.length === 0) return trip;
  const offersEveryCity = cities.length === finish - start - 1;
  const choice = offersEveryCity
    ? "Choose the cities where it refuels."
    : sentence`The route has many cities, so this exercise is smaller: choose up to ${maxStops} of these ${cities.length}.`;
  return sentence`${trip} ${choice} Make the longest leg as short as you can.`;
}

const chooseStopsStep = (lesson: Lesson): Step => ({
  name: "choose stops",
  isExercise: true,
  headline: sentence`Your turn: where should truck ${lesson.lane.truck} refuel?`,
  sentences: stopsTask(lesson),
  picture: (width, height) => <ChooseStops {...{ lesson, width, height }} />,
});

function reachStep({ lane, search: { earliestStops }, positions }: Lesson): Step {
  const titledWay = (title: string, cities: number[]): Way => ({
    title: sentence`${title}: longest leg ${longestLeg(cities, positions)} km`,
    cities,
    shows: "km",
  });
  // If the early stops are the best ones, their picture would give the reach away.
  const areEarlyStopsPoor = longestLeg(earliestStops, positions) > lane.reach;
  const ways = [
    titledWay("No stops", [lane.start, lane.finish]),
    ...(areEarlyStopsPoor ? [titledWay("Early stops", earliestStops)] : []),
  ];
  return {
    name: "reach",
    headline: "Only the longest leg matters",
    sentences: sentence`The tank must hold the fuel for the longest leg. The best stops make that leg as short as possible. We call its length the truck's reach. A long route has too many choices of stops to try them all. We need a faster way to find the reach of truck ${lane.truck}.`,
    picture: (width, height) => drawWays(ways, positions, width, height),
  };
}

function firstLegStep({ lane, search: { example }, positions }: Lesson): Step {
  const { limit, path } = example;
  const [from, to] = path;
  const firstLeg = to
    ? sentence`The truck drives to the farthest city within the limit, which is city ${to}. This rule is called greedy.`
    : "The greedy rule is to drive to the farthest city within the limit. Here even the next city is too far.";
  return {
    name: "leg 1",
    headline: "Greedy: drive as far as the limit allows",
    sentences: sentence`We start with an easier question. Can truck ${lane.truck} arrive if no leg is longer than ${limit} km? We call that length the limit. ${firstLeg}`,
    picture: (width, height) => drawDrive(example, lane, positions, width, height, 1),
    excerpt: to
      ? binarySearchExcerpt("at++;", { limit, from, "at + 1": to })
      : binarySearchExcerpt("while (at < t.finish", { limit, from }),
  };
}

function wholeDriveStep({ lane, search: { example }, positions }: Lesson): Step {
  return {
    name: "drive",
    replaces: /^leg 2$/,
    headline: "One greedy drive tells us whether a limit is enough",
    sentences: sentence`After each refuel, truck ${lane.truck} again drives as far as the limit allows. ${describeOutcome(example, lane)} So a limit of ${example.limit} km is ${example.arrives ? "enough" : "too short"}. This test is quick, because it passes each city only once.`,
    picture: (width, height) => drawDrive(example, lane, positions, width, height),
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
    ...(withEarlierStop ? [comparedWay("One stop is a city earlier", withEarlierStop)] : []),
  ];
  return {
    name: "safe",
    headline: "Greedy is safe: an earlier stop never helps",
    sentences:
      "Compare greedy with any other stops. Greedy starts each leg in the same city or in a later one. Then it drives as far as the limit allows. So it also ends each leg in the same city or in a later one. If greedy does not arrive, no choice of stops arrives.",
    picture: (width, height) =>
      drawWays(ways, positions, width, height, sentence`No leg is longer than ${example.limit} km.`),
  };
}

export function greedySteps(lesson: Lesson) {
  const { rounds, example } = lesson.search;
  const driveSteps = [firstLegStep(lesson), wholeDriveStep(lesson)];
  // On a very short route the program never tries the example's limit, so its variables never have these values.
  const isExampleTried = rounds.some(({ drive }) => drive.limit === example.limit);
  const withoutValues = (step: Step): Step => ({ ...step, excerpt: step.excerpt && { ...step.excerpt, values: {} } });
  return [
    problemStep(lesson),
    chooseStopsStep(lesson),
    reachStep(lesson),
    ...(isExampleTried ? driveSteps : driveSteps.map(withoutValues)),
    whyGreedyIsSafeStep(lesson),
  ];
}
