// The sentences that explain the answer, as the page and the exported slide show them. They are all about the decider:
// the first truck that needs the whole tank.
import type { Summary } from "../../pkg/trucks.js";
import { bindingLegLink, cityMention, truckLink } from "./mentions";
import { count, isLongNumber, sentence } from "./numbers";
import { whyLegIsNotShorter } from "./truck";

/** Names the decider and its binding leg. The page first uses and explains that term here. */
export function describeDecider({ decider }: Summary) {
  const [from, to] = decider.binding.map(cityMention);
  const length = bindingLegLink(decider.binding, sentence`${decider.reach} km`);
  const decides = <b>{sentence`${truckLink(decider.truck)} decides the answer.`}</b>;
  // A long answer leaves less room for this sentence.
  const withoutRefuelling = isLongNumber(decider.need) ? "" : " without refuelling";
  return sentence`${decides} Its binding leg, its longest drive${withoutRefuelling}, is the ${length} from city ${from} to ${to}.`;
}

/** Says why that leg cannot be shorter, and how much fuel it takes. A long number is not repeated. */
export function explainNeed({ decider }: Summary) {
  const takes =
    !isLongNumber(decider.need) && sentence` At ${decider.consumption} L/km, it takes ${count(decider.need, "litre")}.`;
  return sentence`${whyLegIsNotShorter(decider)}${takes}`;
}
