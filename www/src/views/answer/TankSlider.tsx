// The slider of "Try a tank". Its track is the curve of how many trucks each tank strands.
import { useSignal } from "@preact/signals";
import { createRef } from "preact";
import { useRef } from "preact/hooks";
import { drawNeedsCurve } from "../../draw/needs-curve";
import { numberWidth } from "../../draw/text";
import { allNeeds, summary } from "../../state/current/solution";
import { trial, triedTank, tryTank } from "../../state/picture/trial";
import { toPixels } from "../../state/picture/units";
import { SyncedInput } from "../common/controls";
import { useDrawingSize } from "../common/hooks";
import { ScaledSvg } from "../common/ScaledSvg";
import "./tank-slider.css";

/** The slider's own element. Other views move the focus to it. */
export const tankSlider = createRef<HTMLInputElement>();

/** In the drawings' units. The middle of the thumb stays half of this from each end of the slider. */
const THUMB_SIZE = 14;
const CURVE_TOP = 6;

/** Lays out the slider so that one position is exactly the minimum tank, and a quarter as many again lie above it. */
function sliderScale(minimumTank: bigint, litresPerStep: bigint) {
  const positionOfMinimum = minimumTank / litresPerStep;
  return { positionOfMinimum, lastPosition: Number(positionOfMinimum + positionOfMinimum / 4n + 2n) };
}

export function TankSlider() {
  const { tank = 0n, litresPerStep = 1n, trucks = 0 } = summary.value ?? {};
  const { excess = 0n, litres = 0n } = trial.value ?? {};
  const { positionOfMinimum, lastPosition } = sliderScale(tank, litresPerStep);

  const box = useRef<HTMLDivElement>(null);
  const [width, height] = [useSignal(0), useSignal(0)];
  useDrawingSize(box, (...size) => {
    [width.value, height.value] = size;
  });
  const labelsWidth = numberWidth(trucks);
  const [left, right] = [labelsWidth + THUMB_SIZE / 2, width.value - THUMB_SIZE / 2];
  const frame = { left, right, top: CURVE_TOP, bottom: height.value - THUMB_SIZE / 2, lastPosition };

  function handleInput({ currentTarget }: { currentTarget: HTMLInputElement }) {
    if (!tank) return;
    const stepsAboveMinimum = BigInt(currentTarget.value) - positionOfMinimum;
    tryTank(String(tank + stepsAboveMinimum * litresPerStep));
  }

  const sizes = { "--thumb": `${toPixels(THUMB_SIZE)}px`, "--labels": `${toPixels(labelsWidth)}px` };
  return (
    <div class="tank-slider" ref={box} style={sizes}>
      {allNeeds.value && (
        <ScaledSvg role="img" aria-label="Needs of all trucks" aria-description="How many trucks each tank strands">
          {drawNeedsCurve(allNeeds.value.stranded, trucks, frame)}
        </ScaledSvg>
      )}
      <SyncedInput
        type="range"
        inputRef={tankSlider}
        max={lastPosition}
        syncedValue={positionOfMinimum + excess / litresPerStep}
        // The slider may have the focus while a link sets the tank, so it follows unless its own move is unanswered.
        hasPendingEdit={() => (triedTank.value ?? String(tank)) !== String(litres)}
        aria-label="Tank size"
        aria-valuetext={`${litres} litres`}
        onInput={handleInput}
      />
    </div>
  );
}
