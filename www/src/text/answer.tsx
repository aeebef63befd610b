// The four sentences that explain the answer, in the order in which the page and the exported slide show them. They are
// all about the decider: the first truck that needs the whole tank.
import type { Summary } from "../../pkg/trucks.js";
import { bindingLegLink, cityMention, truckLink } from "./mentions";
import { count, isLongNumber, sentence } from "./numbers";

export const deciderSentence = ({ decider }: Summary) => [
  <b>
    {truckLink(decider.truck)}
    {" decides it."}
  </b>,
];

/** Says why the decider cannot avoid a leg as long as its reach. */
export function reachSentence({ decider }: Summary) {
  const { start, finish, refuels, reach, binding, cause } = decider;
  const length = bindingLegLink(binding, sentence`${reach} km`);
  const cities = sentence`city ${cityMention(binding[0])} to ${cityMention(binding[1])}`;
  if (finish === start + 1) {
    return sentence`Its whole trip is the ${length} from ${cities}, with no city on the way to refuel in.`;
  }
  if (refuels === 0) return sentence`It may not refuel, so one tank must last all ${length} from ${cities}.`;
  if (cause === "gap") return sentence`It must cross the ${length} from ${cities}, a gap that no refuel can split.`;
  return sentence`Too few refuels: with only ${refuels}, its longest leg cannot be under ${length} (here ${cities}).`;
}

/** Says how much fuel that leg takes. A long number is not repeated, because the headline already has it. */
export function needSentence({ decider: { consumption, need } }: Summary) {
  const amount = isLongNumber(need) ? "the whole tank" : count(need, "litre");
  return sentence`At ${consumption} L/km, that takes ${amount}.`;
}

/** Says where the decider would be stuck with a smaller tank, which shows that the answer is the minimum. */
export function oneLitreLessSentence({ tank, stuckCity, decider }: Summary) {
  const smallerTank = isLongNumber(tank) ? "one litre less" : count(tank - 1n, "litre");
  const outcome = stuckCity === decider.start ? "cannot get past its start," : "gets no farther than";
  return sentence`With ${smallerTank} it ${outcome} city ${cityMention(stuckCity)}.`;
}
