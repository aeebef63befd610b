// Drive: the open truck moves along the road while its gauge falls. It moves only when asked to.
import { computed, effect, signal } from "@preact/signals";
import { clamp } from "../../util/clamp";
import { solutionField } from "../solver/solution";
import { detail, moveCloseUp, panel } from "./truck";

/** At normal speed a leg takes this long, unless the whole trip would then take more than the other. */
const [LEG_MS, TRIP_MS] = [1600, 20_000];

/** How far it has come, in legs: 1.5 is halfway along the second. */
export const legsDriven = signal(0);
export const isPlaying = signal(false);
export const speed = signal(1);
export const legCount = computed(() => detail.value?.trip.legs.length ?? 0);

const latestGauge = solutionField("gauge");
export const gauge = computed(() => (panel.value === "drive" ? latestGauge.value : undefined));

let frame = 0;

export function setSpeed(times: number) {
  speed.value = times;
}

export function stopAt(legs: number) {
  cancelAnimationFrame(frame);
  isPlaying.value = false;
  legsDriven.value = clamp(legs, 0, legCount.value);
}

export function playOrPause() {
  if (isPlaying.value) return stopAt(legsDriven.value);
  if (legsDriven.value === legCount.value) stopAt(0);
  let [clock, last] = [legsDriven.value, performance.now()];
  const jumps = matchMedia("(prefers-reduced-motion: reduce)").matches;
  function tick(now: number) {
    clock += (Math.max(0, now - last) * speed.value) / Math.min(LEG_MS, TRIP_MS / legCount.value);
    last = now;
    if (clock >= legCount.value) return stopAt(clock);
    legsDriven.value = jumps ? Math.floor(clock) : clock;
    frame = requestAnimationFrame(tick);
  }
  frame = requestAnimationFrame(tick);
  isPlaying.value = true;
}

detail.subscribe(() => stopAt(0));
panel.subscribe(() => stopAt(0));
// The close-up follows the truck, and goes back to the binding leg when Drive is closed.
effect(() => moveCloseUp(gauge.value?.leg));
