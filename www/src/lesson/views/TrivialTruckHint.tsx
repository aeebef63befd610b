// Says so when the truck shows little of the methods, and offers one that shows more.

import { say } from "../../text/numbers";
import { Link } from "../../views/common/controls";
import { follow, numbers } from "../state";

const CAUSES = { oneGap: "drives only one gap", noRefuel: "has no refuel" };

export function Dullness() {
  const { dullness, livelier, lane } = numbers.value ?? {};
  if (!dullness || !lane) return null;
  return (
    <p class="dullness">
      {say`Truck ${lane.truck} ${CAUSES[dullness]}, so it shows little of the method. `}
      {livelier ? (
        <Link onClick={() => follow(livelier)}>{say`Follow truck ${livelier} instead`}</Link>
      ) : (
        <Link onClick={() => follow(0, true)}>Follow a truck of the sample instead</Link>
      )}
    </p>
  );
}
