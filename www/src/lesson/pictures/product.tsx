import type { ComponentChildren } from "preact";
import { digits } from "../../text/numbers";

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
          <b>{digits(amount)}</b> {name}
        </span>,
      ])}
    </div>
    <p class={isTooSlow ? "total bad" : "total"}>
      = {total}: {isTooSlow ? "too slow" : "quick enough"}
    </p>
  </div>
);
