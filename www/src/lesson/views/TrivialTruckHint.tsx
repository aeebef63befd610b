// Says so when the truck shows little of the methods, and offers one that shows more.

import { sentence } from "../../text/numbers";
import { LinkButton } from "../../views/common/controls";
import { followTruck, numbers } from "../state";

const CAUSES = { oneGap: "drives only one gap", noRefuel: "has no refuel" };

export function TrivialTruckHint() {
  const { trivialReason, suggestedTruck, lane } = numbers.value ?? {};
  if (!trivialReason || !lane) return null;
  return (
    <p class="dullness">
      {sentence`Truck ${lane.truck} ${CAUSES[trivialReason]}, so it shows little of the method. `}
      {suggestedTruck ? (
        <LinkButton
          onClick={() => followTruck(suggestedTruck)}
        >{sentence`Follow truck ${suggestedTruck} instead`}</LinkButton>
      ) : (
        <LinkButton onClick={() => followTruck(0, true)}>Follow a truck of the sample instead</LinkButton>
      )}
    </p>
  );
}
