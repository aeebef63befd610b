// The sentences that explain the answer, in the order in which the page and the exported slide show them. They are
// all about the decider: the first truck that needs the whole tank.
import type { Summary } from "../../pkg/trucks.js";
import { bindingLegLink, cityMention, truckLink } from "./mentions";
import { count, isLongNumber, sentence } from "./numbers";
import { whyLegIsNotShorter } from "./truck";

export const deciderSentence = ({ decider }: Summary) => [
  <b>
    {truckLink(decider.truck)}
    {" decides the answer."}
  </b>,
];

/** Names the decider's binding leg, and says why it cannot be shorter. The page first uses and explains the term here. */
export function reachSentence({ decider }: Summary) {
  const [from, to] = decider.binding.map(cityMention);
  const length = bindingLegLink(decider.binding, sentence`${decider.reach} km`);
  return sentence`Its binding leg (its longest drive without refuelling) is the ${length} from city ${from} to ${to}. ${whyLegIsNotShorter(decider)}`;
}

/** Says how much fuel that leg takes. A long number is not repeated, because the headline already has it. */
export function needSentence({ decider: { consumption, need } }: Summary) {
  const amount = isLongNumber(need) ? "the whole tank" : count(need, "litre");
  return sentence`At ${consumption} L/km, that leg takes ${amount}.`;
}

/** Says where the decider would be stuck with a smaller tank, which shows that the answer is the minimum. */
export function oneLitreLessSentence({ tank, stuckCity, decider }: Summary) {
  const smallerTank = isLongNumber(tank) ? "one litre less" : count(tank - 1n, "litre");
  const city = cityMention(stuckCity);
  return stuckCity === decider.start
    ? sentence`With ${smallerTank}, the truck cannot leave city ${city}.`
    : sentence`With ${smallerTank}, the truck is stuck in city ${city}.`;
}
