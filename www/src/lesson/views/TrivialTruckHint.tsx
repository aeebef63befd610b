// A truck that drives only one gap, or has no refuels, has no stops to choose, so it is a poor example. This hint says
// so, and offers a better truck: one from the user's input if there is one, and otherwise one from the sample.
import { sentence } from "../../text/numbers";
import { LinkButton } from "../../views/common/controls";
import { followTruck, numbers, switchInput } from "../state";

const REASONS = { oneGap: "drives only one gap", noRefuel: "has no refuel" };

export function TrivialTruckHint() {
  const { trivialReason, suggestedTruck, lane } = numbers.value ?? {};
  if (!trivialReason || !lane) return null;
  return (
    <p class="trivial-truck-hint">
      {sentence`Truck ${lane.truck} ${REASONS[trivialReason]}, so it shows little of the method. `}
      {suggestedTruck ? (
        <LinkButton
          onClick={() => followTruck(suggestedTruck)}
        >{sentence`Follow truck ${suggestedTruck} instead`}</LinkButton>
      ) : (
        <LinkButton onClick={() => switchInput("sample")}>Follow a truck of the sample instead</LinkButton>
      )}
    </p>
  );
}
