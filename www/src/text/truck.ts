// The sentences about one truck: why it needs as much as it does, and what happens at each moment of its animated
// drive. A "stall" says where a truck is stranded when the tried tank is too small.
import type { Detail, Lane, Stall } from "../../pkg/trucks.js";
import { cityMention, legMention, tankLink } from "./mentions";
import { count, isLongNumber, litresOrPercent, noun, sentence, shortNumber } from "./numbers";

/** Names the cities before a `stop` where the truck could refuel instead. The first of them is `earliest`. */
function otherStops(earliest: number, stop: number) {
  const latest = stop - 1;
  if (earliest === latest) return sentence`city ${cityMention(latest)}`;
  if (earliest + 1 === latest) return sentence`city ${cityMention(earliest)} or ${cityMention(latest)}`;
  return [legMention([earliest, latest], [`any city from ${earliest} to ${latest}`])];
}

/** Says what the truck does at the end of one leg of its trip. */
export function describeLegEnd({ trip: { legs, stall }, earliestStops }: Detail, index: number) {
  const { to } = legs[index];
  const refuels = sentence`refuels in city ${cityMention(to)}`;
  if (to === stall?.city)
    return stall.stops.includes(to) ? sentence`${refuels}, but is stranded there` : ["is stranded"];
  if (stall || earliestStops[index] === to) return refuels;
  return index === legs.length - 1 ? ["arrives"] : sentence`${refuels} (or in ${otherStops(earliestStops[index], to)})`;
}

/** Says what goes wrong with one litre less than the truck's need. */
export function whyNotLess({ need, reach, refuels, reason }: Lane) {
  const smallerTank = tankLink(need - 1n, isLongNumber(need) ? "one litre less" : count(need - 1n, "litre"));
  if (reason.kind === "gap") {
    const gap = legMention(
      [reason.city, reason.city + 1],
      sentence`${reach} km from city ${reason.city} to ${reason.city + 1}`,
    );
    return sentence`With ${smallerTank} it could not drive the ${gap}, and there is no city between them.`;
  }
  const allowed = refuels === 0 ? "it may not refuel" : sentence`it may make only ${refuels}`;
  return sentence`With ${smallerTank} it would need ${count(reason.needed, "refuel")}, and ${allowed}.`;
}

/** Says why a stranded truck cannot get to the next city. */
function describeShortfall({ city, km, litres, fuel, cause }: Stall, tank: bigint) {
  const gap = legMention([city, city + 1], sentence`${km} km to city ${city + 1}`);
  if (cause === "tankIsFull") {
    const missing = litres - fuel;
    // With a long number, the fuel that the gap takes and a full tank could round to the same amount.
    return isLongNumber(tank)
      ? sentence`Even a full tank is ${shortNumber(missing)} ${noun(missing, "litre")} too small for the ${gap}.`
      : sentence`It needs ${shortNumber(litres)} L for the ${gap}, but a full tank has only ${fuel} L.`;
  }
  // The fuel that is missing here is not named, because a tank that is larger by much less may be enough.
  const noRefuel = cause === "noRefuelsLeft" ? "It has no refuels left" : "It may not refuel";
  return isLongNumber(tank)
    ? sentence`${noRefuel}, and has too little fuel for the ${gap}.`
    : sentence`It needs ${shortNumber(litres)} L for the ${gap}, but has only ${fuel} L. ${noRefuel}.`;
}

/** Returns the line under the card's heading. `movableStop` is a stop of the plan whose other cities the chart shows. */
export function describeTruck({ lane, trip: { stall, tank }, earliestStops }: Detail, movableStop?: number) {
  if (stall) {
    const city = cityMention(stall.city);
    const refuelsThere = stall.stops.includes(stall.city) && " It refuels there.";
    return sentence`No choice of stops gets it past city ${city}.${refuelsThere} ${describeShortfall(stall, tank)}`;
  }
  if (movableStop) {
    const others = otherStops(earliestStops[lane.stops.indexOf(movableStop)], movableStop);
    return sentence`It could refuel in ${others} instead of ${cityMention(movableStop)}, but that saves nothing. ${whyNotLess(lane)}`;
  }
  const reasonNamesBindingLeg = lane.reason.kind === "gap" && lane.reason.city === lane.binding[0];
  if (reasonNamesBindingLeg) return whyNotLess(lane);
  const [from, to] = lane.binding.map(cityMention);
  return sentence`Its binding leg is from city ${from} to ${to}. ${whyNotLess(lane)}`;
}

/** Says what is happening in the animated drive. `legsDriven` has a fraction while the truck is between two stops. */
export function describeDriveProgress({ lane, trip: { legs, tank, stall } }: Detail, legsDriven: number) {
  const leg = legs[Math.ceil(legsDriven) - 1];
  const isStranded = stall && legsDriven >= legs.length;
  const stranded = isStranded && sentence` It is stranded there. ${describeShortfall(stall, tank)}`;
  if (!leg) return sentence`It starts in city ${cityMention(lane.start)} with a full tank.${stranded}`;
  if (!Number.isInteger(legsDriven)) return sentence`It drives the ${leg.km} km to city ${cityMention(leg.to)}.`;
  const arrives = sentence`It gets to city ${cityMention(leg.to)} with ${litresOrPercent(leg.left, tank)} left.`;
  const fillsTank = (stall ?? lane).stops.includes(leg.to) && " It fills its tank there.";
  return sentence`${arrives}${fillsTank}${stranded}${leg.to === lane.finish && " That is its finish."}`;
}
