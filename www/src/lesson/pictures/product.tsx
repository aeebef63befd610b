// Shows the running time of nested loops as a multiplication, with a box for how often each loop runs.
import type { ComponentChildren } from "preact";
import { groupedNumber } from "../../text/numbers";
import "./product.css";

export type Factor = [amount: number, name: string];

export const drawProduct = (title: string, factors: Factor[], total: ComponentChildren, isTooSlow: boolean) => (
  <div class="product">
    <p>{title}</p>
    <div>
      {factors.map(([amount, name], index) => [
        index > 0 && <span>×</span>,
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
