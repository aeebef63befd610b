// The panel Drive, which animates the open truck's trip: the truck moves along the road while its fuel gauge falls.
import { signal } from "@preact/signals";
import { clamp } from "../../util/clamp";
import { linkedSignal } from "../../util/linked-signal";
import { detail, panel, togglePanel } from "./truck";

/** At normal speed one leg takes this long. */
const LEG_MS = 1600;
/** A trip with many legs is played faster, so that it takes no longer than this. */
const MAX_TRIP_MS = 20_000;

/** The animation starts again for another trip, and when the panel is closed or opened. */
const resetOn = () => [detail.value, panel.value];

/** How far the truck has come, in legs: 1.5 is halfway along the second leg. */
export const legsDriven = linkedSignal({ resetOn, initial: () => 0 });
export const isPlaying = linkedSignal({ resetOn, initial: () => false });
export const speed = signal(1);

const legCount = () => detail.value?.trip.legs.length ?? 0;

let animationFrame = 0;

export function setSpeed(factor: number) {
  speed.value = factor;
}

/** Pauses with the truck at this point of its trip. */
export function stopAt(legs: number) {
  isPlaying.value = false;
  legsDriven.value = clamp(legs, 0, legCount());
}

function play() {
  if (legsDriven.value === legCount()) stopAt(0);
  const prefersNoMotion = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const msPerLeg = Math.min(LEG_MS, MAX_TRIP_MS / legCount());
  let legs = legsDriven.value;
  let lastFrameTime = performance.now();
  function drawFrame(now: number) {
    if (!isPlaying.value) return;
    legs += (Math.max(0, now - lastFrameTime) * speed.value) / msPerLeg;
    lastFrameTime = now;
    if (legs >= legCount()) return stopAt(legs);
    legsDriven.value = prefersNoMotion ? Math.floor(legs) : legs;
    animationFrame = requestAnimationFrame(drawFrame);
  }
  cancelAnimationFrame(animationFrame);
  animationFrame = requestAnimationFrame(drawFrame);
  isPlaying.value = true;
}

/** Opens the panel and starts the animation, or closes the panel. */
export function toggleDrive() {
  togglePanel("drive");
  if (panel.value === "drive") play();
}

export const playOrPause = () => (isPlaying.value ? stopAt(legsDriven.value) : play());
