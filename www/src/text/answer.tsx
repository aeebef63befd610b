// The sentence that says why the answer is enough, as the page and the exported slide show it. It is about the decider:
// the first truck that needs the whole tank. `whyNotLess` is the other half of the proof.
import type { Summary } from "../../pkg/trucks.js";
import { bindingLegLink, cityMention, truckLink } from "./mentions";
import { count, isLongNumber, sentence } from "./numbers";

/** Names the decider and its binding leg. The page first uses and explains that term here. */
export function describeDecider({ decider, trucks }: Summary) {
  const { truck, binding, reach, consumption, need } = decider;
  const decides = <b>{sentence`${truckLink(truck)} decides the answer`}</b>;
  const otherTrucks = trucks > 1 && ": no other truck needs more";
  const [from, to] = binding.map(cityMention);
  const length = bindingLegLink(binding, sentence`${reach} km`);
  // A long answer leaves less room for this sentence. The open truck's card has the whole product.
  const withoutRefuelling = !isLongNumber(need) && " without refuelling";
  const product = !isLongNumber(need) && sentence` × ${consumption} L/km = ${count(need, "litre")}`;
  return sentence`${decides}${otherTrucks}. Its binding leg, its longest drive${withoutRefuelling}, is from city ${from} to ${to}: ${length}${product}.`;
}
