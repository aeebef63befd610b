// The sentences about the open truck.
import type { ComponentChildren } from "preact";
import type { Detail, Stall } from "../../pkg/trucks.js";
import { bindingLegLink, cityMention, legMention, truckLink } from "./mentions";
import { abbreviation, count, isLongNumber, litresOrPercent, noun, percent, sentence, shortNumber } from "./numbers";

/** The sentence names this many stops; the table of legs has them all. */
const NAMED = 4;

export function describeStopWindow([earliest, latest]: number[]) {
  if (earliest === latest) return sentence`city ${cityMention(latest)}`;
  if (earliest + 1 === latest) return sentence`city ${cityMention(earliest)} or ${cityMention(latest)}`;
  return [legMention([earliest, latest], [`any city from ${earliest} to ${latest}`])];
}

const routeWords = ({ lane, line }: Detail) =>
  sentence`Line ${line}. City ${cityMention(lane.start)} to ${cityMention(lane.finish)}. `;

/** Beside a long tank, what a gap takes and what is left may round to the same share, so their difference is given. */
function shortFor({ litres, fuel }: Stall, gap: ComponentChildren) {
  return sentence`it is ${shortNumber(litres - fuel)} ${noun(litres - fuel, "litre")} short for ${gap}`;
}

function planWords({ lane, windows, trip: { stall, tank } }: Detail) {
  if (stall) {
    const next = legMention([stall.city, stall.city + 1], sentence`the ${stall.km} km to city ${stall.city + 1}`);
    const stuck = sentence`it is stuck in city ${cityMention(stall.city)}`;
    const isFull = stall.fuel === tank;
    const [since, lacks] = lane.refuels
      ? ["with no refuel left", "it has no refuel left and"]
      : ["as it may not refuel", "it may not refuel and has"];
    if (isLongNumber(tank))
      return sentence`With that tank ${stuck}: ${isFull ? "even when full" : since}, ${shortFor(stall, next)}. `;
    const has = isFull ? "even a full tank has" : lacks;
    return sentence`With ${count(tank, "litre")} ${stuck}: ${next} take ${shortNumber(stall.litres)} L, and ${has} only ${stall.fuel} L. `;
  }
  if (windows.length > NAMED) return sentence`Uses ${windows.length} of its ${lane.refuels} refuels. `;
  if (windows.length === 0) {
    const why = lane.cause === "gap" ? "There is no city on the way to refuel in" : "It may not refuel";
    return sentence`${why}, so ${bindingLegLink(lane.binding, ["the whole trip"])} is its binding leg. `;
  }
  const stops = windows.flatMap((window, at) => [at ? ", then in " : "Refuels in ", ...describeStopWindow(window)]);
  const linked = windows.filter(([earliest, latest]) => earliest < latest).length > 1;
  return sentence`${stops}${linked ? "; an early stop narrows the next choice" : ""}. `;
}

/** Which leg binds, and for which of the two causes. */
function causeWords({ lane: { binding, cause, stall, stops } }: Detail) {
  // With no stop there is one leg, and the plan has said why.
  if (stall || stops.length === 0) return [];
  const leg = bindingLegLink(binding, [`City ${binding[0]} to ${binding[1]}`]);
  return cause === "gap"
    ? sentence`${leg} binds: no refuel can split that gap. `
    : sentence`${leg} binds: too few refuels. `;
}

function oneMoreWords({ lane, oneMore }: Detail, tank: bigint) {
  // That more refuels do not help is what a gap means.
  if (!oneMore || lane.cause === "gap") return [];
  if (oneMore.need === lane.need) return ["One more refuel would not lower its need."];
  const by = (before: bigint, after: bigint) =>
    sentence`by ${abbreviation(percent(before - after, before), before - after)}`;
  const another = lane.refuels ? "One more refuel" : "Allowing one refuel";
  const lowers = isLongNumber(lane.need)
    ? sentence`${another} would cut its need ${by(lane.need, oneMore.need)}`
    : sentence`${another} would bring its need down to ${count(oneMore.need, "litre")}`;
  const decider = truckLink(oneMore.decider, "truck");
  if (oneMore.tank === tank)
    return sentence`${lowers}; the tank stays, because ${decider} ${lane.deciding ? "needs as much" : "decides it"}.`;
  if (oneMore.decider === lane.truck) return sentence`${lowers}, and the tank with it.`;
  const change = isLongNumber(tank) ? by(tank, oneMore.tank) : sentence`from ${tank} to ${oneMore.tank}`;
  return sentence`${lowers}, and the tank ${change}, because ${decider} then decides.`;
}

export const describeTruck = (detail: Detail, tank: bigint) =>
  sentence`${routeWords(detail)}${planWords(detail)}${causeWords(detail)}${oneMoreWords(detail, tank)}`;

function stallWords(stall: Stall, tank: bigint) {
  const gap = sentence`the next ${stall.km} km`;
  if (isLongNumber(tank)) return shortFor(stall, gap);
  return sentence`${gap} take ${litresOrPercent(stall.litres, tank)}, and it has only ${litresOrPercent(stall.fuel, tank)}`;
}

/** What is happening when the truck has `driven` so many legs. */
export function describeDriveProgress({ lane, trip: { legs, tank, stall } }: Detail, driven: number) {
  const leg = legs[Math.ceil(driven) - 1];
  const stalls = stall && sentence`, and stalls: ${stallWords(stall, tank)}`;
  if (!leg) return sentence`It starts full in city ${cityMention(lane.start)}${legs.length === 0 && stalls}.`;
  if (!Number.isInteger(driven)) return sentence`It drives the ${leg.km} km to city ${cityMention(leg.to)}.`;
  const arrives = sentence`It gets to city ${cityMention(leg.to)} with ${litresOrPercent(leg.left, tank)}`;
  if (driven < legs.length) return sentence`${arrives}, and refuels to ${litresOrPercent(tank, tank, "")}.`;
  return stalls
    ? sentence`${arrives}${lane.refuels === 0 && ", may not refuel"}${stalls}.`
    : sentence`${arrives}. That is its finish.`;
}
