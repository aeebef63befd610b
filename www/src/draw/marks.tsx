// The marks that lanes, the legend and the open truck share. Each takes pixels.

/** The pixels that a stop needs to be drawn as a ring. */
export const RING_ROOM = 18;
/** A binding leg of fewer pixels is drawn taller. */
export const SHORT_LEG = 22;

export const path = (d: string, classes: string, width?: number) => <path d={d} class={classes} stroke-width={width} />;

const dots = (xs: number[], y: number) => xs.map((x) => `M${x.toFixed(1)} ${y}h0`).join("");

/** Leaves out what would be drawn over its neighbour. */
export function spacedApart(xs: number[], apart: number): number[] {
  let last = -Infinity;
  return xs.filter((x) => {
    if (x - last < apart) return false;
    last = x;
    return true;
  });
}

/** How many pixels wide `stopMarks` draws a stop that has so much `room`, at most. */
export const stopWidth = (room: number) => (room < 12 ? 2 : room < RING_ROOM ? 7 : 17);

/** A dot in a ring; where each has less `room`, a dot or a tick. One path draws them all, as there may be hundreds. */
export function stopMarks(xs: number[], y: number, room = Infinity) {
  if (xs.length === 0) return [];
  const apart = spacedApart(xs, 2.2);
  if (room < 12)
    return [path(apart.map((x) => `M${Math.round(x * 2) / 2} ${y - 4}v8`).join(""), "stops dense", room < 5 ? 1 : 2)];
  const d = dots(apart, y);
  return room < RING_ROOM
    ? [path(d, "stops dot", stopWidth(room))]
    : [path(d, "stops ring", stopWidth(room)), path(d, "hole", 12.5), path(d, "stops", 6.5)];
}

/** Given its `cities`, a click on it zooms there. */
export function bindingMark(from: number, to: number, y: number, cities?: number[], isCloseUp = false) {
  const [width, height] = [Math.max(4, to - from), cities && to - from < SHORT_LEG ? 16 : 7];
  const box = { x: (from + to - width) / 2, width, y: y - height / 2, height };
  const leg = cities?.join(" ");
  return <rect class="binding" {...box} data-leg={leg} data-binding={isCloseUp ? leg : undefined} />;
}

export const horizontalLines = (spans: number[][], y: number, classes: string) =>
  path(spans.map(([from, to]) => `M${from} ${y}H${to}`).join(""), classes);

export const startMark = (x: number, y: number) => path(`M${x - 2} ${y - 8}h4v16h-4z`, "ends start");

export const finishMark = (x: number, y: number) => path(`M${x - 4} ${y - 7}l12 7l-12 7z`, "ends finish");

export const decidingMark = (x: number, y: number) => path(`M${x} ${y - 5}l5 5l-5 5l-5-5z`, "bar binds");

/** Cities where a stop would do as well. */
export const optionMarks = (xs: number[], y: number) => [
  path(dots(xs, y), "option", 13),
  path(dots(xs, y), "hole", 10),
];

export const stuckMark = (x: number, y: number) => [
  path(dots([x], y), "hole", 19),
  path(`M${x - 5} ${y - 5}l10 10m0-10l-10 10`, "stuck"),
];

export const truckMark = (x: number, y: number) => [
  path(`M${x - 16} ${y - 11}h20v5h7l5 6v7h-32z`, "ends halo truck"),
  path(dots([x - 9, x + 9], y + 8), "hole", 10),
  path(dots([x - 9, x + 9], y + 8), "stops", 7),
];
