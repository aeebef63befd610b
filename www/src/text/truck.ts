// The sentences about the truck that the user has opened: why it needs as much as it does, and what happens at each
// moment of its animated drive. A "stall" says where a truck is stranded when the tried tank is too small.
import type { Detail, Lane, Stall } from "../../pkg/trucks.js";
import { cityMention, legMention } from "./mentions";
import { count, isLongNumber, litresOrPercent, noun, sentence, shortNumber } from "./numbers";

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
  return sentence`With only ${count(refuels, "refuel")}, no choice of stops makes that leg shorter.`;
}

const WHY_NO_MORE_FUEL: Record<Stall["cause"], string> = {
  tankIsFull: "Its tank is already full.",
  noRefuelsLeft: "It has no refuels left.",
  noRefuelsAllowed: "It is not allowed to refuel.",
};

/** Says why a stranded truck cannot get to the next city. */
function describeShortfall(stall: Stall, tank: bigint) {
  const gap = legMention([stall.city, stall.city + 1], sentence`${stall.km} km to city ${stall.city + 1}`);
  const missing = stall.litres - stall.fuel;
  // With a long number, the fuel that the gap takes and the fuel that is left could round to the same amount.
  const shortfall = isLongNumber(tank)
    ? sentence`It needs ${shortNumber(missing)} more ${noun(missing, "litre")} for the ${gap}.`
    : sentence`It needs ${shortNumber(stall.litres)} L for the ${gap}, but has only ${stall.fuel} L.`;
  return sentence`${shortfall} ${WHY_NO_MORE_FUEL[stall.cause]}`;
}

/** Returns the line under the card's heading. `hasOptions` says whether the chart shows other possible stops. */
export function describeTruck({ lane, trip: { stall, tank } }: Detail, hasOptions: boolean) {
  if (stall)
    return sentence`At best, it is stranded in city ${cityMention(stall.city)}. ${describeShortfall(stall, tank)}`;
  if (hasOptions)
    return sentence`It could refuel at a small ring instead. That does not help: some leg would still be ${lane.reach} km long.`;
  const [from, to] = lane.binding.map(cityMention);
  return sentence`Its binding leg is from city ${from} to ${to}. ${whyLegIsNotShorter(lane)}`;
}

/** Says what is happening in the animated drive. `legsDriven` has a fraction while the truck is between two stops. */
export function describeDriveProgress({ lane, trip: { legs, tank, stall } }: Detail, legsDriven: number) {
  const leg = legs[Math.ceil(legsDriven) - 1];
  const isStranded = stall && legsDriven >= legs.length;
  const stranded = isStranded && sentence` It is stranded there. ${describeShortfall(stall, tank)}`;
  if (!leg) return sentence`It starts in city ${cityMention(lane.start)} with a full tank.${stranded}`;
  if (!Number.isInteger(legsDriven)) return sentence`It drives the ${leg.km} km to city ${cityMention(leg.to)}.`;
  const arrives = sentence`It gets to city ${cityMention(leg.to)} with ${litresOrPercent(leg.left, tank)} left.`;
  if (legsDriven < legs.length) return sentence`${arrives} It fills its tank there.`;
  return sentence`${arrives}${stranded || " That is its finish."}`;
}
