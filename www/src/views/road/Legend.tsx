import { computed } from "@preact/signals";
import { classesIn, KEY_SIZE, legendKeys } from "../../draw/legend";
import { lanesInView, pinnedDrawing } from "../../state/picture/lanes";
import { endRow, topRow } from "../../state/picture/scroll";
import { chartDrawing } from "../../state/picture/truck";

const otherMarks = computed(() => classesIn([pinnedDrawing.value, chartDrawing.value]));

/** The marks that are on screen. */
export function Legend() {
  // A lane that the list's edge cuts may show none of its marks.
  const whole = lanesInView.value.filter(({ row }) => row >= topRow.value && row < endRow.value);
  const keys = legendKeys([...whole.map(({ marks }) => marks.value), otherMarks.value]);
  return (
    <ul class="legend" aria-label="Legend">
      {keys.map(({ meaning, draw }) => (
        <li key={meaning}>
          <svg width={KEY_SIZE} height={KEY_SIZE} aria-hidden="true">
            {draw()}
          </svg>
          {meaning}
        </li>
      ))}
    </ul>
  );
}
