// The sentences about the truck that the user has opened: where it refuels, why it needs as much as it does, and what
// happens at each moment of its animated drive. A "stall" says where a truck is stuck when the tried tank is too small.
import type { ComponentChildren } from "preact";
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

const describeRoute = ({ lane, line }: Detail) =>
  sentence`Line ${line}. City ${cityMention(lane.start)} to ${cityMention(lane.finish)}. `;

/**
 * Says how much fuel is missing for the next gap. This is used when the tank is a long number, because the fuel that
 * the gap takes and the fuel that is left could then round to the same percentage.
 */
function describeShortfall({ litres, fuel }: Stall, gap: ComponentChildren) {
  const missing = litres - fuel;
  return sentence`it is ${shortNumber(missing)} ${noun(missing, "litre")} short for ${gap}`;
}

/** Says where a stranded truck is stuck, and why. */
function describeStall(lane: Lane, stall: Stall, tank: bigint) {
  const gap = legMention([stall.city, stall.city + 1], sentence`the ${stall.km} km to city ${stall.city + 1}`);
  const isStuck = sentence`it is stuck in city ${cityMention(stall.city)}`;
  const isFull = stall.fuel === tank;
  if (isLongNumber(tank)) {
    const whyNotFull = lane.refuels ? "with no refuel left" : "as it may not refuel";
    const reason = isFull ? "even when full" : whyNotFull;
    return sentence`With that tank ${isStuck}: ${reason}, ${describeShortfall(stall, gap)}. `;
  }
  const cannotRefuel = lane.refuels ? "it has no refuel left and" : "it may not refuel and has";
  const itHas = isFull ? "even a full tank has" : cannotRefuel;
  return sentence`With ${count(tank, "litre")} ${isStuck}: ${gap} take ${shortNumber(stall.litres)} L, and ${itHas} only ${stall.fuel} L. `;
}

/** Says where the truck refuels, or where it is stuck. */
function describeStops({ lane, windows, trip }: Detail) {
  if (trip.stall) return describeStall(lane, trip.stall, trip.tank);
  if (windows.length > MAX_LISTED_STOPS) return sentence`Uses ${windows.length} of its ${lane.refuels} refuels. `;
  if (windows.length === 0) {
    const reason = lane.cause === "gap" ? "There is no city on the way to refuel in" : "It may not refuel";
    return sentence`${reason}, so ${bindingLegLink(lane.binding, ["the whole trip"])} is its binding leg. `;
  }
  const stops = windows.flatMap((window, index) => [
    index === 0 ? "Refuels in " : ", then in ",
    ...describeStopWindow(window),
  ]);
  const stopsWithChoice = windows.filter(([earliest, latest]) => earliest < latest).length;
  return sentence`${stops}${stopsWithChoice > 1 ? "; an early stop narrows the next choice" : ""}. `;
}

/** Says which leg is the binding leg, and why it cannot be shorter. */
function describeBindingLeg({ lane: { binding, cause, stall, stops } }: Detail) {
  // In these two cases, `describeStops` has already given the reason.
  if (stall || stops.length === 0) return [];
  const leg = bindingLegLink(binding, [`City ${binding[0]} to ${binding[1]}`]);
  return cause === "gap"
    ? sentence`${leg} binds: no refuel can split that gap. `
    : sentence`${leg} binds: too few refuels. `;
}

/** Says what one more refuel would do to the truck's need, and to the answer. */
function describeOneMoreRefuel({ lane, oneMore }: Detail, tank: bigint) {
  // If the binding leg is a single gap, it has already been said that no refuel can help.
  if (!oneMore || lane.cause === "gap") return [];
  if (oneMore.need === lane.need) return ["One more refuel would not lower its need."];
  const byPercent = (before: bigint, after: bigint) =>
    sentence`by ${abbreviation(percent(before - after, before), before - after)}`;
  const extraRefuel = lane.refuels ? "One more refuel" : "Allowing one refuel";
  const lowersNeed = isLongNumber(lane.need)
    ? sentence`${extraRefuel} would cut its need ${byPercent(lane.need, oneMore.need)}`
    : sentence`${extraRefuel} would bring its need down to ${count(oneMore.need, "litre")}`;
  const newDecider = truckLink(oneMore.decider, "truck");
  if (oneMore.tank === tank) {
    const reason = lane.deciding ? "needs as much" : "decides it";
    return sentence`${lowersNeed}; the tank stays, because ${newDecider} ${reason}.`;
  }
  if (oneMore.decider === lane.truck) return sentence`${lowersNeed}, and the tank with it.`;
  const tankChange = isLongNumber(tank) ? byPercent(tank, oneMore.tank) : sentence`from ${tank} to ${oneMore.tank}`;
  return sentence`${lowersNeed}, and the tank ${tankChange}, because ${newDecider} then decides.`;
}

/** Returns the paragraph on the truck's card. `tank` is the problem's answer. */
export const describeTruck = (detail: Detail, tank: bigint) =>
  sentence`${describeRoute(detail)}${describeStops(detail)}${describeBindingLeg(detail)}${describeOneMoreRefuel(detail, tank)}`;

/** Says why the animated drive cannot go on. */
function describeWhyDriveEnds(stall: Stall, tank: bigint) {
  const gap = sentence`the next ${stall.km} km`;
  if (isLongNumber(tank)) return describeShortfall(stall, gap);
  return sentence`${gap} take ${litresOrPercent(stall.litres, tank)}, and it has only ${litresOrPercent(stall.fuel, tank)}`;
}

/** Says what is happening in the animated drive. `legsDriven` has a fraction while the truck is between two stops. */
export function describeDriveProgress({ lane, trip: { legs, tank, stall } }: Detail, legsDriven: number) {
  const leg = legs[Math.ceil(legsDriven) - 1];
  const andStalls = stall && sentence`, and stalls: ${describeWhyDriveEnds(stall, tank)}`;
  if (!leg) return sentence`It starts full in city ${cityMention(lane.start)}${legs.length === 0 && andStalls}.`;
  if (!Number.isInteger(legsDriven)) return sentence`It drives the ${leg.km} km to city ${cityMention(leg.to)}.`;
  const arrives = sentence`It gets to city ${cityMention(leg.to)} with ${litresOrPercent(leg.left, tank)}`;
  if (legsDriven < legs.length) return sentence`${arrives}, and refuels to ${litresOrPercent(tank, tank, "")}.`;
  if (andStalls) return sentence`${arrives}${lane.refuels === 0 && ", may not refuel"}${andStalls}.`;
  return sentence`${arrives}. That is its finish.`;
}
