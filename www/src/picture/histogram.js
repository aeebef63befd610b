/** @import { Census } from "../../pkg/trucks.js" */
/** @import { Layout } from "./layout.js" */
import { svg } from "../dom.js";

const BASE = 32;
const TALLEST = 28;

/**
 * How many trucks need how much, above the lanes' bars and on their scale. A few trucks need no summary.
 * @type {(census: Census, layout: Layout) => SVGElement | undefined}
 */
export function drawHistogram({ histogram }, { summary, needLeft, barWidth, compact }) {
  if (compact || summary.trucks < 20) return;
  const most = Math.max(...histogram);
  const step = barWidth / histogram.length;
  const bars = histogram.map((trucks, bin) => {
    const height = trucks && Math.max(2, (TALLEST * trucks) / most);
    const share = (/** @type {number} */ edge) => Math.round((100 * edge) / histogram.length);
    const last = bin === histogram.length - 1;
    return svg(
      "rect",
      { class: last ? "bar binds" : "bar", x: needLeft + bin * step, y: BASE - height, width: step - 1, height },
      svg("title", {}, `Trucks that need ${share(bin)} to ${share(bin + 1)}% of the tank: ${trucks}`),
    );
  });
  return svg("g", { class: "histogram" }, bars);
}
