// True scale or even spacing, and the zoom's buttons and keys.
import { useRef } from "preact/hooks";
import { isCrowded, setSpacing, spacing, zoom, zoomToFit } from "../../state/picture/road";
import { moveCloseUp } from "../../state/picture/truck";
import { zoomBy, zoomToLeg } from "../../state/picture/zoom";
import { Button, LinkButton, Select } from "../common/controls";
import { useShortcuts } from "../common/keys";

const SPACINGS = { true: "True scale", even: "Even spacing" };

const zoomIn = () => zoomBy(2);
const zoomOut = () => zoomBy(1 / 2);

function showBindingLeg() {
  moveCloseUp();
  zoomToLeg();
}

export function ViewControls() {
  useShortcuts({ "+": zoomIn, "=": zoomIn, "-": zoomOut, 0: zoomToFit, b: showBindingLeg });
  const choice = useRef<HTMLSelectElement>(null);
  function spread() {
    setSpacing("even");
    choice.current?.focus();
  }
  const isWhole = zoom.value.k === 1;
  return (
    <div class="controls">
      {isCrowded.value && (
        <p class="quiet">
          Cities overlap. <LinkButton onClick={spread}>Space them evenly</LinkButton>
        </p>
      )}
      <Select
        aria-label="Spacing of the cities"
        ref={choice}
        value={spacing.value}
        options={SPACINGS}
        onChoose={setSpacing}
      />
      <span class="joined">
        <Button aria-label="Zoom out" title="Zoom out" aria-disabled={isWhole} onClick={zoomOut}>
          −
        </Button>
        <Button aria-label="Zoom in" title="Zoom in" onClick={zoomIn}>
          +
        </Button>
        <Button title="Show the whole road" aria-disabled={isWhole} onClick={zoomToFit}>
          Fit
        </Button>
      </span>
    </div>
  );
}
