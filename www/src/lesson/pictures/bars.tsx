// Amounts as labelled bars, perhaps against a line that they should stay under.
import type { ComponentChildren } from "preact";

export type Bar = {
  name: ComponentChildren;
  value: ComponentChildren;
  size: number;
  tone?: "binding" | "bad" | "faint" | "waiting";
  isCurrent?: boolean;
};

type Extras = { line?: { name: ComponentChildren; size: number }; note?: ComponentChildren };

export function drawBars(bars: Bar[], { line, note }: Extras = {}) {
  const most = Math.max(line?.size ?? 0, ...bars.map(({ size }) => size));
  const share = (size: number) => `${(100 * size) / most}%`;
  const at = line && share(line.size);
  return (
    <div class={bars.length > 3 ? "bars" : "bars few"}>
      {line && (
        <p class="line-name" style={{ left: at, translate: `-${at}` }}>
          {line.name}
        </p>
      )}
      <ul class={line && "lined"} style={{ "--line": at }}>
        {bars.map(({ name, value, size, tone = "", isCurrent }) => (
          <li class={isCurrent ? `${tone} current` : tone}>
            <p>
              <span>{name}</span> <b>{value}</b>
            </p>
            <div class="track">
              <div style={{ width: share(size) }} />
            </div>
          </li>
        ))}
      </ul>
      <p class="note">{note}</p>
    </div>
  );
}
