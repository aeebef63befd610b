// The sentences that explain the answer, on the page and on the slide.
import type { Summary } from "../../pkg/trucks.js";
import { bindingLegLink, cityMention, truckLink } from "./mentions";
import { count, isLongNumber, sentence } from "./numbers";

export const deciderSentence = ({ decider }: Summary) => [
  <b>
    {truckLink(decider.truck)}
    {" decides it."}
  </b>,
];

export function reachSentence({ decider: { start, finish, refuels, reach, binding, cause } }: Summary) {
  const leg = bindingLegLink(binding, sentence`${reach} km`);
  const ends = sentence`city ${cityMention(binding[0])} to ${cityMention(binding[1])}`;
  if (finish === start + 1)
    return sentence`Its whole trip is the ${leg} from ${ends}, with no city on the way to refuel in.`;
  if (refuels === 0) return sentence`It may not refuel, so one tank must last all ${leg} from ${ends}.`;
  if (cause === "gap") return sentence`It must cross the ${leg} from ${ends}, a gap that no refuel can split.`;
  return sentence`Too few refuels: with only ${refuels}, its longest leg cannot be under ${leg} (here ${ends}).`;
}

export function needSentence({ decider: { consumption, need } }: Summary) {
  return sentence`At ${consumption} L/km, that takes ${isLongNumber(need) ? "the whole tank" : count(need, "litre")}.`;
}

export function oneLitreLessSentence({ tank, oneLess, decider }: Summary) {
  const fate = oneLess === decider.start ? "cannot get past its start," : "gets no farther than";
  return sentence`With ${isLongNumber(tank) ? "one litre less" : count(tank - 1n, "litre")} it ${fate} city ${cityMention(oneLess)}.`;
}
