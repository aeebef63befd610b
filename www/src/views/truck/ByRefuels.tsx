// A small table with bars on the open truck's card. It shows how large a tank the truck would need if it were allowed
// fewer or more refuels. The row for its actual number of refuels is marked.
import type { Detail } from "../../../pkg/trucks.js";
import { isLongNumber, litresOrPercent } from "../../text/numbers";

export function ByRefuels({ detail: { byRefuels, lane }, tank }: { detail: Detail; tank: bigint }) {
  // The first row is for no refuels, and the next may be for many. The first need would then make the other bars too
  // short to compare, so it gets no bar.
  const hasGap = byRefuels[1]?.refuels > 1;
  const firstRowWithBar = hasGap ? 1 : 0;
  const largestNeed = Number(byRefuels[firstRowWithBar].need);
  const rows = byRefuels.map(({ refuels, need, own: isOwnRow }, index) => {
    const barShare = index >= firstRowWithBar ? Number(need) / largestNeed : undefined;
    // The truck may be allowed more refuels than it can use. Its row then reads, for example, "3+".
    const label = isOwnRow && lane.refuels > refuels ? `${refuels}+` : `${refuels}`;
    return (
      <tr class={hasGap && index === 1 ? "after-gap" : ""} aria-current={isOwnRow || undefined}>
        <th scope="row">{label}</th>
        <td class="need-bar" style={{ "--share": barShare }} aria-hidden="true" />
        <td>{litresOrPercent(need, tank, "")}</td>
      </tr>
    );
  });
  return (
    <table class="by-refuels">
      <caption class="caption">{isLongNumber(tank) ? "refuels → share" : "refuels → litres"}</caption>
      <tbody>{rows}</tbody>
    </table>
  );
}
