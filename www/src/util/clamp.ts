/** Limits a value to the range from `min` to `max`. If `min` is greater than `max`, the result is `min`. */
export const clamp = (value: number, min: number, max: number) => Math.max(min, Math.min(max, value));
