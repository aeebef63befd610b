// The Drive panel, which plays the open truck's trip as an animation. This file has the panel's playback controls and
// fuel gauge, and the truck that moves over the fuel chart.

import type { Detail } from "../../../pkg/trucks.js";
import { type Chart, ROUTE_Y } from "../../draw/chart";
import { path, truckMark } from "../../draw/marks";
import { summary } from "../../state/current/solution";
import { isPlaying, legsDriven, playOrPause, setSpeed, speed, stopAt } from "../../state/picture/drive";
import { gauge } from "../../state/picture/truck";
import { litresOrPercent, sentence } from "../../text/numbers";
import { describeDriveProgress } from "../../text/truck";
import { Button } from "../common/controls";
import { ScaledSvg } from "../common/ScaledSvg";

/**
 * Returns the truck's position and how full its tank is, from 0 to 1. The solver gives only whole kilometres and
 * litres, which would make the animation jump.
 */
function interpolateTrip({ trip, lane }: Detail, { driven, leg }: { driven: number; leg: number }) {
  const { from = lane.start, km = 0, litres = 0n } = trip.legs[leg] ?? {};
  const shareOfLeg = driven - leg;
  return {
    km: (summary.value?.positions[from - 1] ?? 0) + km * shareOfLeg,
    fullness: trip.tank > 0n ? 1 - (Number(litres) * shareOfLeg) / Number(trip.tank) : 0,
  };
}

/** Draws the truck over the fuel chart, and a line at its position on the whole route above the chart. */
export function MovingTruck({ detail, chart }: { detail: Detail; chart: Chart }) {
  const { scale, levels, route, isWholeRoute } = chart;
  if (!gauge.value) return null;
  const { km } = interpolateTrip(detail, gauge.value);
  const x = scale.xOfKm(km);
  return (
    <ScaledSvg aria-hidden="true">
      {!isWholeRoute && path(`M${route.xOfKm(km)} ${ROUTE_Y - 10}v20`, "road")}
      {scale.inView(x) && [path(`M${x} ${levels.full}V${levels.track}`, "road"), truckMark(x, levels.track)]}
    </ScaledSvg>
  );
}

export function DrivePanel({ detail }: { detail: Detail }) {
  const { tank, legs } = detail.trip;
  const reading = gauge.value;
  const interpolated = reading && interpolateTrip(detail, reading);
  const stepBack = () => stopAt(Math.ceil(legsDriven.value) - 1);
  const stepForward = () => stopAt(Math.floor(legsDriven.value) + 1);
  return (
    <div class="panel">
      <div class="controls">
        <Button id="play" onClick={playOrPause}>
          {isPlaying.value ? "Pause" : "Play"}
        </Button>
        <Button onClick={stepBack}>Step back</Button>
        <Button onClick={stepForward}>Step forward</Button>
        <select
          aria-label="Speed"
          value={speed.value}
          onChange={(event) => setSpeed(Number(event.currentTarget.value))}
        >
          <option value="0.25">¼ ×</option>
          <option value="1">1 ×</option>
          <option value="4">4 ×</option>
        </select>
        <input
          id="scrub"
          type="range"
          step={0.05}
          max={legs.length}
          value={legsDriven.value}
          aria-label="Legs driven"
          onInput={({ currentTarget }) => stopAt(currentTarget.valueAsNumber)}
        />
      </div>
      <div class="controls sentence">
        <label for="gauge" class="caption">
          Fuel
        </label>
        {/* With these limits, the browser shows the gauge in its warning colour below a fifth of the tank. */}
        <meter id="gauge" low={0.2} high={0.21} optimum={1} value={interpolated?.fullness ?? 0} />
        <span>
          {reading && sentence`${litresOrPercent(reading.fuel ?? tank, tank)} at km ${reading.km ?? interpolated?.km}`}
        </span>
      </div>
      {/* During playback the sentence changes too often for a screen reader to announce it. */}
      <p class="sentence" aria-live={isPlaying.value ? "off" : "polite"}>
        {reading && describeDriveProgress(detail, reading.driven)}
      </p>
    </div>
  );
}
