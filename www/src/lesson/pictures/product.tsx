import type { ComponentChildren } from "preact";
import { groupedNumber } from "../../text/numbers";

/** Nested loops, as the product of how often each runs. */
export const drawProduct = (
  title: string,
  factors: [number, string][],
  total: ComponentChildren,
  isTooSlow: boolean,
) => (
  <div class="product">
    <p>{title}</p>
    <div>
      {factors.map(([amount, name], at) => [
        at > 0 && "×",
        <span class="box">
          <b>{groupedNumber(amount)}</b> {name}
        </span>,
      ])}
    </div>
    <p class={isTooSlow ? "total bad" : "total"}>
      = {total}: {isTooSlow ? "too slow" : "quick enough"}
    </p>
  </div>
);
