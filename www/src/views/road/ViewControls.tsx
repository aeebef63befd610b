// The controls for how the road is shown: whether cities are at true scale or evenly spaced, and the zoom buttons with
// their keyboard shortcuts. They are shown only if cities overlap, or if the user has zoomed in another way.
import { useRef } from "preact/hooks";
import { hasOverlap, isCrowded, setSpacing, spacing, zoom, zoomToFit } from "../../state/picture/road";
import { moveCloseUp } from "../../state/picture/truck";
import { zoomBy, zoomToLeg } from "../../state/picture/zoom";
import { Button, LinkButton, Select } from "../common/controls";
import { useShortcuts } from "../common/keys";
import { laneList } from "./Lanes";

const SPACING_LABELS = { true: "True scale", even: "Even spacing" };

const zoomIn = () => zoomBy(2);
const zoomOut = () => zoomBy(1 / 2);

function showBindingLeg() {
  // Without an argument, each of these goes to the binding leg: first the open truck's chart, then the road.
  moveCloseUp();
  zoomToLeg();
}

export function ViewControls() {
  useShortcuts({ "+": zoomIn, "=": zoomIn, "-": zoomOut, 0: zoomToFit, b: showBindingLeg });
  const spacingSelect = useRef<HTMLSelectElement>(null);
  function handleSpaceEvenly() {
    setSpacing("even");
    // The link that was clicked disappears, so the focus needs somewhere to go.
    spacingSelect.current?.focus();
  }
  function handleFit() {
    zoomToFit();
    // These controls disappear from a road that does not need them, so the focus needs somewhere to go.
    if (!hasOverlap.value) laneList.current?.focus({ preventScroll: true });
  }
  const isZoomedOut = zoom.value.k === 1;
  if (!hasOverlap.value && isZoomedOut && spacing.value === "true") return null;
  return (
    <div class="controls">
      {isCrowded.value && (
        <p class="quiet two-lines">
          {"Cities overlap.\n"}
          <LinkButton onClick={handleSpaceEvenly}>Space them evenly</LinkButton>
        </p>
      )}
      <Select
        aria-label="Spacing of the cities"
        ref={spacingSelect}
        value={spacing.value}
        options={SPACING_LABELS}
        onChoose={setSpacing}
      />
      <span class="button-group">
        <Button aria-label="Zoom out" title="Zoom out" aria-disabled={isZoomedOut} onClick={zoomOut}>
          −
        </Button>
        <Button aria-label="Zoom in" title="Zoom in" onClick={zoomIn}>
          +
        </Button>
        <Button title="Show the whole road" aria-disabled={isZoomedOut} onClick={handleFit}>
          Fit
        </Button>
      </span>
    </div>
  );
}
