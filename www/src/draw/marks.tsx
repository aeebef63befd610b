// The small SVG shapes ("marks") that the lanes, the legend, the fuel chart and the lesson share. All coordinates are
// units. The colours come from the classes, which styles/marks.css defines.

/** The diameter of a refuel's ring, and the height of a binding leg's bar that holds its km. */
export type MarkSizes = { refuel: number; bar: number };
export const LARGE_MARKS: MarkSizes = { refuel: 16, bar: 16 };
export const SMALL_MARKS: MarkSizes = { refuel: 11, bar: 13 };

/** The width of the rim in the background's colour that sets a mark apart from the bar under it. */
const HALO_WIDTH = 2;
/** Of ticks that are closer together than this many units, only the first is drawn. */
const MIN_TICK_DISTANCE = 2.2;
/** A route with more ticks than this has thin ones, so that they do not run together. */
const MANY_TICKS = 40;

export const path = (d: string, classes: string, strokeWidth?: number) => (
  <path d={d} class={classes} stroke-width={strokeWidth} />
);

/** Returns path data with a line of length 0 at each x. Round line caps turn it into a dot as wide as the stroke. */
const dotsPathData = (xs: number[], y: number) => xs.map((x) => `M${x.toFixed(1)} ${y}h0`).join("");

/** Filters an ascending list, so that each x that remains is at least `minDistance` after the one before it. */
export function spacedApart(xs: number[], minDistance: number): number[] {
  let lastKept = -Infinity;
  return xs.filter((x) => {
    if (x - lastKept < minDistance) return false;
    lastKept = x;
    return true;
  });
}

/** A ring is four dots on top of each other. All rings share their paths, because there may be hundreds. */
function rings(xs: number[], y: number, diameter: number) {
  const dots = dotsPathData(xs, y);
  return (
    xs.length > 0 && [
      path(dots, "hole", diameter + 2 * HALO_WIDTH),
      path(dots, "stops ring", diameter),
      path(dots, "hole", 0.62 * diameter),
      path(dots, "stops", 0.36 * diameter),
    ]
  );
}

function ticks(xs: number[], y: number) {
  const lines = spacedApart(xs, MIN_TICK_DISTANCE).map((x) => `M${Math.round(x)} ${y - 5}v10`);
  return xs.length > 0 && path(lines.join(""), "stops dense", xs.length > MANY_TICKS ? 1 : 2);
}

/** Draws each refuel as the largest ring that does not touch its neighbours, or else as a tick. */
export function refuelMarks(xs: number[], y: number, { refuel }: MarkSizes) {
  const large: number[] = [];
  const small: number[] = [];
  const crowded: number[] = [];
  for (const [index, x] of xs.entries()) {
    const space = Math.min(x - (xs[index - 1] ?? -Infinity), (xs[index + 1] ?? Infinity) - x) - HALO_WIDTH;
    if (space < SMALL_MARKS.refuel) crowded.push(x);
    else if (space < refuel) small.push(x);
    else large.push(x);
  }
  return [ticks(crowded, y), rings(small, y, SMALL_MARKS.refuel), rings(large, y, refuel)];
}

export const bindingMark = (left: number, right: number, y: number, height: number, attributes = {}) => (
  <rect class="binding" x={left} width={right - left} y={y - height / 2} height={height} {...attributes} />
);

/** Draws the pale patch behind a short binding leg. It is centred on `x`. */
export const patchMark = (x: number, y: number, size: number, attributes = {}) => (
  <rect class="patch" x={x - size / 2} y={y - size / 2} width={size} height={size} rx={size / 4} {...attributes} />
);

/** Draws a line at the height `y` for each span, which is a left and a right x. */
export const horizontalLines = (spans: number[][], y: number, classes: string) =>
  path(spans.map(([left, right]) => `M${left} ${y}H${right}`).join(""), classes);

/** Draws the upright bar at the start of a route. */
export const startMark = (x: number, y: number) => path(`M${x - 2} ${y - 8}h4v16h-4z`, "ends start");

/** Draws the arrowhead at the finish of a route. One that the truck has "missed" is hollow. */
export const finishMark = (x: number, y: number, look: "ends" | "missed" = "ends") =>
  path(`M${x - 4} ${y - 7}l12 7l-12 7z`, `${look} finish`);

/** Draws the diamond beside the name of a truck that decides the tank. */
export const decidingMark = (x: number, y: number) => path(`M${x} ${y - 5}l5 5l-5 5l-5-5z`, "bar binds");

/** Draws a hollow ring on each city where the truck could refuel instead. */
export const optionMarks = (xs: number[], y: number) =>
  xs.length > 0 && [path(dotsPathData(xs, y), "option", 11), path(dotsPathData(xs, y), "hole", 8)];

/** Draws the cross on the city where a truck is stranded. If it refuels there, the cross is inside a refuel's ring. */
export const strandedMark = (x: number, y: number, { hasRefuel = false } = {}) => [
  hasRefuel && path(dotsPathData([x], y), "stops ring", 24),
  path(dotsPathData([x], y), "hole", 19),
  path(`M${x - 5} ${y - 5}l10 10m0-10l-10 10`, "stranded"),
];

/** Draws the tank that the user is trying, as a line across the bars of need. */
export const triedTankMark = (x: number, top: number, bottom: number) => path(`M${x} ${top}V${bottom}`, "tried-tank");

/** Draws a small truck: its body, and two wheels. */
export function truckMark(x: number, y: number) {
  const wheels = dotsPathData([x - 9, x + 9], y + 8);
  return [
    path(`M${x - 16} ${y - 11}h20v5h7l5 6v7h-32z`, "ends halo truck"),
    path(wheels, "hole", 10),
    path(wheels, "stops", 7),
  ];
}
