// Waits for the browser to paint, so that slow work can be put off until the user has something to look at.

/**
 * Resolves after the next frame is painted. A frame's callback runs before the paint, but a timer set there runs after.
 */
export const nextPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Resolves after two frames. No event says that a frame is on the screen, but the next frame is a good sign of it. */
export const paintReachedScreen = () => nextPaint().then(nextPaint);
