// Draws a bar chart in HTML for the lesson. It may have a dashed line across it for a threshold, such as a time limit.
import type { ComponentChildren } from "preact";
import "./bars.css";

export type Bar = {
  name: ComponentChildren;
  /** The amount as it is written. */
  value: ComponentChildren;
  /** The amount that decides the bar's length. The largest in the chart fills its width. */
  size: number;
  /** The CSS class that gives the bar its colour. */
  tone?: "binding" | "bad" | "faint";
};

type BarChartOptions = { line?: { name: ComponentChildren; size: number }; note?: ComponentChildren };

/** Up to this many bars, each is drawn thicker. */
const FEW_BARS = 3;

export function drawBars(bars: Bar[], { line, note }: BarChartOptions = {}) {
  const maxSize = Math.max(line?.size ?? 0, ...bars.map(({ size }) => size));
  const cssPercent = (size: number) => `${(100 * size) / maxSize}%`;
  const linePosition = line && cssPercent(line.size);
  return (
    <div class={bars.length > FEW_BARS ? "bars" : "bars few"}>
      {line && (
        // The name is moved back by the same share of its own width, so that it always stays inside the chart.
        <p class="line-name" style={{ left: linePosition, translate: `-${linePosition}` }}>
          {line.name}
        </p>
      )}
      <ul class={line && "lined"} style={{ "--line": linePosition }}>
        {bars.map(({ name, value, size, tone }) => (
          <li class={tone}>
            <p>
              <span>{name}</span> <b>{value}</b>
            </p>
            <div class="track">
              <div style={{ width: cssPercent(size) }} />
            </div>
          </li>
        ))}
      </ul>
      <p class="note">{note}</p>
    </div>
  );
}
