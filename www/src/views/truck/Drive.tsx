// Drive: its controls and gauge, and the truck that moves over the chart.
import type { Detail } from "../../../pkg/trucks.js";
import { type Chart, ROUTE_Y } from "../../draw/chart";
import { path, truckMark } from "../../draw/marks";
import { gauge, isPlaying, legsDriven, playOrPause, setSpeed, speed, stopAt } from "../../state/picture/drive";
import { summary } from "../../state/solver/solution";
import { litresOrPercent, sentence } from "../../text/numbers";
import { describeDriveProgress } from "../../text/truck";
import { Button } from "../common/controls";

/** Between whole km, the truck and the needle still move smoothly. */
function smoothly({ trip, lane }: Detail, { driven, leg: index }: { driven: number; leg: number }) {
  const { from = lane.start, km = 0, litres = 0n } = trip.legs[index] ?? {};
  const share = driven - index;
  return {
    km: (summary.value?.positions[from - 1] ?? 0) + km * share,
    fullness: trip.tank > 0n ? 1 - (Number(litres) * share) / Number(trip.tank) : 0,
  };
}

export function Driver({ detail, chart: { scale, levels, route, isWholeRoute } }: { detail: Detail; chart: Chart }) {
  if (!gauge.value) return null;
  const { km } = smoothly(detail, gauge.value);
  const x = scale.xOfKm(km);
  return (
    <svg aria-hidden="true">
      {!isWholeRoute && path(`M${route.xOfKm(km)} ${ROUTE_Y - 10}v20`, "road")}
      {scale.inView(x) && [path(`M${x} ${levels.full}V${levels.track}`, "road"), truckMark(x, levels.track)]}
    </svg>
  );
}

export function Drive({ detail }: { detail: Detail }) {
  const { tank, legs } = detail.trip;
  const now = gauge.value;
  const moment = now && smoothly(detail, now);
  return (
    <div class="panel">
      <div class="controls">
        <Button id="play" onClick={playOrPause}>
          {isPlaying.value ? "Pause" : "Play"}
        </Button>
        <Button onClick={() => stopAt(Math.ceil(legsDriven.value) - 1)}>Step back</Button>
        <Button onClick={() => stopAt(Math.floor(legsDriven.value) + 1)}>Step</Button>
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
          {...{ id: "scrub", type: "range", step: 0.05, max: legs.length, value: legsDriven.value }}
          aria-label="Legs driven"
          onInput={({ currentTarget }) => stopAt(currentTarget.valueAsNumber)}
        />
      </div>
      <div class="controls sentence">
        <label for="gauge" class="caption">
          Fuel
        </label>
        <meter id="gauge" low={0.2} high={0.21} optimum={1} value={moment?.fullness ?? 0} />
        <span>{now && sentence`${litresOrPercent(now.fuel ?? tank, tank)} at km ${now.km ?? moment?.km}`}</span>
      </div>
      {/* A sentence a frame would flood a screen reader. */}
      <p class="sentence" aria-live={isPlaying.value ? "off" : "polite"}>
        {now && describeDriveProgress(detail, now.driven)}
      </p>
    </div>
  );
}
