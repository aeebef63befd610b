// The sentences about the truck that the user has opened: where it refuels, why it needs as much as it does, and what
// happens at each moment of its animated drive. A "stall" says where a truck is stuck when the tried tank is too small.
import type { Detail, Lane, Stall } from "../../pkg/trucks.js";
import { bindingLegLink, cityMention, legMention, truckLink } from "./mentions";
import { abbreviation, count, isLongNumber, litresOrPercent, noun, percent, sentence, shortNumber } from "./numbers";

/** With more stops than this, the sentence only counts them. The table of legs still lists them all. */
const MAX_LISTED_STOPS = 4;

/** Names the cities where one stop could be, given the earliest and the latest of them. */
export function describeStopWindow([earliest, latest]: number[]) {
  if (earliest === latest) return sentence`city ${cityMention(latest)}`;
  if (earliest + 1 === latest) return sentence`city ${cityMention(earliest)} or ${cityMention(latest)}`;
  return [legMention([earliest, latest], [`any city from ${earliest} to ${latest}`])];
}

/** Says why no choice of stops gives a truck a shorter binding leg. */
export function whyLegIsNotShorter({ start, finish, refuels, cause }: Lane) {
  if (finish === start + 1) return ["There is no city on the way to refuel in."];
  if (refuels === 0) return ["The truck is not allowed to refuel."];
  if (cause === "gap") return ["There is no city between these two to refuel in."];
  return sentence`With only ${count(refuels, "refuel")}, no choice of stops makes it shorter.`;
}

const describeRoute = ({ lane, line }: Detail) =>
  sentence`Input line ${line}. It drives from city ${cityMention(lane.start)} to ${cityMention(lane.finish)}. `;

/** Says why a stuck truck cannot take more fuel. */
function whyNoMoreFuel({ refuels }: Lane, { fuel }: Stall, tank: bigint) {
  if (fuel === tank) return "Its tank is already full.";
  return refuels > 0 ? "It has no refuels left." : "It is not allowed to refuel.";
}

/** Says why a stuck truck cannot get to the next city. */
function describeShortfall(lane: Lane, stall: Stall, tank: bigint) {
  const gap = legMention([stall.city, stall.city + 1], sentence`${stall.km} km to city ${stall.city + 1}`);
  const missing = stall.litres - stall.fuel;
  // With a long number, the fuel that the gap takes and the fuel that is left could round to the same amount.
  const shortfall = isLongNumber(tank)
    ? sentence`It needs ${shortNumber(missing)} more ${noun(missing, "litre")} for the ${gap}.`
    : sentence`It needs ${shortNumber(stall.litres)} L for the ${gap}, but has only ${stall.fuel} L.`;
  return sentence`${shortfall} ${whyNoMoreFuel(lane, stall, tank)}`;
}

/** Says where a stranded truck is stuck, and why. */
function describeStall(lane: Lane, stall: Stall, tank: bigint) {
  const triedTank = isLongNumber(tank) ? "that tank" : count(tank, "litre");
  return sentence`With ${triedTank}, it is stuck in city ${cityMention(stall.city)}. ${describeShortfall(lane, stall, tank)} `;
}

/** Says where the truck refuels. */
function describeStops({ lane, windows }: Detail) {
  if (windows.length === 0) return [];
  if (windows.length > MAX_LISTED_STOPS) return sentence`It uses ${windows.length} of its ${lane.refuels} refuels. `;
  const stops = windows.flatMap((window, index) => [index > 0 && ", then in ", ...describeStopWindow(window)]);
  const stopsWithChoice = windows.filter(([earliest, latest]) => earliest < latest).length;
  return sentence`It refuels in ${stops}. ${stopsWithChoice > 1 && "An early stop leaves fewer choices for the next one. "}`;
}

/** Says which leg is the binding leg, and why it cannot be shorter. */
function describeBindingLeg({ lane }: Detail) {
  const { binding, stops } = lane;
  const leg =
    stops.length === 0
      ? sentence`Its only leg is ${bindingLegLink(binding, ["the whole trip"])}.`
      : sentence`Its longest leg is from ${bindingLegLink(binding, [`city ${binding[0]} to ${binding[1]}`])}.`;
  return sentence`${leg} ${whyLegIsNotShorter(lane)} `;
}

/** Returns how much smaller `after` is, as a percentage. */
const percentSaved = (before: bigint, after: bigint) => abbreviation(percent(before - after, before), before - after);

/** Says what the answer would be if the truck had one more refuel. */
function describeNewAnswer(lane: Lane, oneMore: NonNullable<Detail["oneMore"]>, tank: bigint) {
  const decider = truckLink(oneMore.decider, "truck");
  if (oneMore.tank === tank) return sentence`The answer would stay the same, because ${decider} decides it.`;
  const change = isLongNumber(tank)
    ? sentence`The answer would fall by ${percentSaved(tank, oneMore.tank)}.`
    : sentence`The answer would fall from ${tank} to ${oneMore.tank}.`;
  return oneMore.decider === lane.truck ? change : sentence`${change} Then ${decider} would decide it.`;
}

/** Says what one more refuel would do to the truck's need, and to the answer. */
function describeOneMoreRefuel({ lane, oneMore }: Detail, tank: bigint) {
  // If the binding leg is a single gap, it has already been said that no refuel can help.
  if (!oneMore || lane.cause === "gap") return [];
  if (oneMore.need === lane.need) return ["With one more refuel, it would need the same tank."];
  const extraRefuel = lane.refuels ? "one more refuel" : "one refuel";
  const newNeed = isLongNumber(lane.need)
    ? sentence`${percentSaved(lane.need, oneMore.need)} less`
    : count(oneMore.need, "litre");
  return sentence`With ${extraRefuel}, it would need ${newNeed}. ${describeNewAnswer(lane, oneMore, tank)}`;
}

/** Returns the paragraph on the truck's card. `tank` is the problem's answer. */
export function describeTruck(detail: Detail, tank: bigint) {
  const { lane, trip } = detail;
  const plan = trip.stall
    ? describeStall(lane, trip.stall, trip.tank)
    : [describeStops(detail), describeBindingLeg(detail)];
  return sentence`${describeRoute(detail)}${plan}${describeOneMoreRefuel(detail, tank)}`;
}

/** Says what is happening in the animated drive. `legsDriven` has a fraction while the truck is between two stops. */
export function describeDriveProgress({ lane, trip: { legs, tank, stall } }: Detail, legsDriven: number) {
  const leg = legs[Math.ceil(legsDriven) - 1];
  const isStuck = stall && legsDriven >= legs.length;
  const stuck = isStuck && sentence` It is stuck there. ${describeShortfall(lane, stall, tank)}`;
  if (!leg) return sentence`It starts in city ${cityMention(lane.start)} with a full tank.${stuck}`;
  if (!Number.isInteger(legsDriven)) return sentence`It drives the ${leg.km} km to city ${cityMention(leg.to)}.`;
  const arrives = sentence`It gets to city ${cityMention(leg.to)} with ${litresOrPercent(leg.left, tank)} left.`;
  if (legsDriven < legs.length) return sentence`${arrives} It fills its tank there.`;
  return sentence`${arrives}${stuck || " That is its finish."}`;
}
