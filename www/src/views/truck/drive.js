// Drive: the open truck moves along the road while its gauge falls. It moves only when asked to.
/** @import { Detail } from "../../../pkg/trucks.js" */
import { byId, clamp, fill } from "../../dom.js";
import { TRACK_Y } from "../../picture/fuel.js";
import { path, truckMark } from "../../picture/marks.js";
import { currentLayout, LAYOUT } from "../../state/layout.js";
import { askLoaded } from "../../state/solving.js";
import { state, watch } from "../../state/store.js";
import { say } from "../../words.js";
import { cityMention } from "../mentions.js";

/** At normal speed a leg takes this long, unless the whole trip would then take more than the other. */
const [LEG_MS, TRIP_MS] = [1600, 20_000];

/** How far the truck is, in legs: 1.5 is halfway along its second. */
let progress = 0;
let frame = 0;

const legCount = () => state.detail?.trip.legs.length ?? 0;

/** @param {Detail} detail */
function happening({ lane, trip: { legs, tank, stall } }) {
  const leg = legs[Math.ceil(progress) - 1];
  const stuck = stall && say`the next ${stall.km} km take ${stall.litres} L, and it has only ${stall.fuel} L`;
  if (!leg)
    return say`It starts full in city ${cityMention(lane.start)}${stuck && !legs.length ? say`, and stalls: ${stuck}` : ""}.`;
  if (!Number.isInteger(progress)) return say`It drives the ${leg.km} km to city ${cityMention(leg.to)}.`;
  const arrives = say`It gets to city ${cityMention(leg.to)} with ${leg.left} L`;
  if (progress < legs.length) return say`${arrives}, and refuels to ${tank}.`;
  return stuck ? say`${arrives}, and stalls: ${stuck}.` : say`${arrives}. That is its finish.`;
}

async function show() {
  const [{ detail, panel, selected }, layout] = [state, currentLayout()];
  if (!detail || !layout || panel !== "drive") return fill(byId("driver"));
  const { legs, tank } = detail.trip;
  const shown = progress;
  const index = Math.max(0, Math.ceil(shown) - 1);
  const gauge = await askLoaded((worker) => worker.gauge(selected, index, shown - index));
  if (state.detail !== detail || state.panel !== "drive") return;

  const { fuel, km } = gauge ?? { fuel: tank, km: layout.summary.positions[detail.lane.start - 1] };
  // Between whole km, the truck and the needle still move smoothly.
  const [leg, share] = [legs[index], shown - index];
  const x = layout.scale(leg ? layout.summary.positions[leg.from - 1] + leg.km * share : km);
  fill(byId("driver"), layout.inView(x) && [path(`M${x} 16V${TRACK_Y}`, "road"), ...truckMark(x, TRACK_Y)]);
  byId("gauge", HTMLMeterElement).value = tank > 0n ? 1 - (Number(leg?.litres ?? 0) * share) / Number(tank) : 0;
  fill(byId("gauge-words"), say`${fuel} L at km ${km}`);
  fill(byId("drive-words"), happening(detail));
  Object.assign(byId("scrub", HTMLInputElement), { max: legs.length, value: progress });
}

/** @param {number} to */
function seek(to) {
  progress = clamp(to, 0, legCount());
  show();
}

function pause() {
  cancelAnimationFrame(frame);
  frame = 0;
  fill(byId("play"), "Play");
  byId("drive-words").ariaLive = "polite";
}

function play() {
  if (progress === legCount()) progress = 0;
  let [clock, last] = [progress, performance.now()];
  const jumps = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const tick = (/** @type {number} */ now) => {
    const speed = Number(byId("speed", HTMLSelectElement).value);
    clock += (Math.max(0, now - last) * speed) / Math.min(LEG_MS, TRIP_MS / legCount());
    last = now;
    seek(jumps ? Math.floor(clock) : clock);
    if (progress < legCount()) frame = requestAnimationFrame(tick);
    else pause();
  };
  frame = requestAnimationFrame(tick);
  fill(byId("play"), "Pause");
  // A sentence a frame would flood a screen reader.
  byId("drive-words").ariaLive = "off";
}

/** @param {number} to */
function stopAt(to) {
  pause();
  seek(to);
}

export function mountDrive() {
  const scrub = byId("scrub", HTMLInputElement);
  byId("play").onclick = () => (frame ? pause() : play());
  byId("last-stop").onclick = () => stopAt(Math.ceil(progress) - 1);
  byId("next-stop").onclick = () => stopAt(Math.floor(progress) + 1);
  scrub.oninput = () => stopAt(scrub.valueAsNumber);
  watch(["detail", "panel"], () => stopAt(0));
  watch(LAYOUT, show);
}
