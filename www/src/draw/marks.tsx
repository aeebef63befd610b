// The small SVG shapes ("marks") that the lanes, the legend, the fuel chart and the lesson share. All coordinates are
// pixels. The colours come from the classes, which styles/marks.css defines.

/** A stop is drawn as a ring if it has this many pixels to itself. */
export const MIN_RING_SPACE = 18;
/** With less space than a ring needs, a stop is a dot. With less than this, it is a thin tick. */
const MIN_DOT_SPACE = 12;
/** Of stops that are closer together than this many pixels, only the first is drawn. */
const MIN_STOP_DISTANCE = 2.2;
/** A binding leg that is narrower than this is drawn taller, so that it can be seen and clicked. */
export const SHORT_LEG_WIDTH = 22;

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

/** Returns the greatest width that `stopMarks` gives a stop with so many pixels to itself. */
export function stopWidth(spacePerStop: number) {
  if (spacePerStop < MIN_DOT_SPACE) return 2;
  return spacePerStop < MIN_RING_SPACE ? 7 : 17;
}

/**
 * Draws stops as rings, dots or ticks, as their space allows. They share their paths, because there may be hundreds.
 */
export function stopMarks(xs: number[], y: number, spacePerStop = Infinity) {
  if (xs.length === 0) return [];
  const shownXs = spacedApart(xs, MIN_STOP_DISTANCE);
  if (spacePerStop < MIN_DOT_SPACE) {
    const ticks = shownXs.map((x) => `M${Math.round(x * 2) / 2} ${y - 4}v8`).join("");
    return [path(ticks, "stops dense", spacePerStop < 5 ? 1 : 2)];
  }
  const dots = dotsPathData(shownXs, y);
  if (spacePerStop < MIN_RING_SPACE) return [path(dots, "stops dot", stopWidth(spacePerStop))];
  // A ring is three dots on top of each other. The middle one has the background's colour.
  return [path(dots, "stops ring", stopWidth(spacePerStop)), path(dots, "hole", 12.5), path(dots, "stops", 6.5)];
}

/** Draws the bar over a binding leg. If the leg's two `cities` are given, a click on the bar zooms the road to it. */
export function bindingMark(fromX: number, toX: number, y: number, cities?: number[], isCloseUp = false) {
  const width = Math.max(4, toX - fromX);
  const height = cities && toX - fromX < SHORT_LEG_WIDTH ? 16 : 7;
  const leg = cities?.join(" ");
  return (
    <rect
      class="binding"
      x={(fromX + toX - width) / 2}
      width={width}
      y={y - height / 2}
      height={height}
      data-leg={leg}
      data-binding={isCloseUp ? leg : undefined}
    />
  );
}

/** Draws a line at the height `y` for each span, which is a left and a right x. */
export const horizontalLines = (spans: number[][], y: number, classes: string) =>
  path(spans.map(([left, right]) => `M${left} ${y}H${right}`).join(""), classes);

/** Draws the upright bar at the start of a route. */
export const startMark = (x: number, y: number) => path(`M${x - 2} ${y - 8}h4v16h-4z`, "ends start");

/** Draws the arrowhead at the finish of a route. */
export const finishMark = (x: number, y: number) => path(`M${x - 4} ${y - 7}l12 7l-12 7z`, "ends finish");

/** Draws the diamond beside the name of a truck that decides the tank. */
export const decidingMark = (x: number, y: number) => path(`M${x} ${y - 5}l5 5l-5 5l-5-5z`, "bar binds");

/** Draws a hollow ring on each city where the truck could refuel instead. */
export const optionMarks = (xs: number[], y: number) => [
  path(dotsPathData(xs, y), "option", 13),
  path(dotsPathData(xs, y), "hole", 10),
];

/** Draws the cross on the city where a stranded truck is stuck. */
export const stuckMark = (x: number, y: number) => [
  path(dotsPathData([x], y), "hole", 19),
  path(`M${x - 5} ${y - 5}l10 10m0-10l-10 10`, "stuck"),
];

/** Draws a small truck: its body, and two wheels. */
export function truckMark(x: number, y: number) {
  const wheels = dotsPathData([x - 9, x + 9], y + 8);
  return [
    path(`M${x - 16} ${y - 11}h20v5h7l5 6v7h-32z`, "ends halo truck"),
    path(wheels, "hole", 10),
    path(wheels, "stops", 7),
  ];
}
