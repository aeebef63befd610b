import type { Detail } from "../../../pkg/trucks.js";
import { isLongNumber, litresOrPercent } from "../../text/numbers";

/** The open truck's need, by the refuels that it is allowed. */
export function ByRefuels({ detail: { byRefuels, lane }, tank }: { detail: Detail; tank: bigint }) {
  // After a jump from no refuel to many, that first need would dwarf the rest, so it gets no bar.
  const jumps = byRefuels[1]?.refuels > 1;
  const longest = Number(byRefuels[Number(jumps)].need);
  const rows = byRefuels.map(({ refuels, need, own }, at) => (
    <tr class={jumps && at === 1 ? "skips" : ""} aria-current={own || undefined}>
      <th scope="row">{`${refuels}${own && lane.refuels > refuels ? "+" : ""}`}</th>
      <td style={{ "--share": jumps && at === 0 ? undefined : Number(need) / longest }}>
        {litresOrPercent(need, tank, "")}
      </td>
    </tr>
  ));
  return (
    <table class="by-refuels">
      <caption class="caption">{isLongNumber(tank) ? "need by refuels, % of tank" : "need by refuels allowed"}</caption>
      <tbody>{rows}</tbody>
    </table>
  );
}
