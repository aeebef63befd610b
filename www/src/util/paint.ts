/** A task queued from a frame's callback runs once that frame is painted. */
export const nextPaint = () => new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));

/** The second frame is a sign that the first has reached the screen. */
export const paintReachedScreen = () => nextPaint().then(nextPaint);
