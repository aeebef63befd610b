// The legend under the picture. It explains only the kinds of mark that are on screen at the moment.

import { computed } from "@preact/signals";
import { classesIn, KEY_SIZE, legendKeys } from "../../draw/legend";
import { lanesInView, pinnedDrawing } from "../../state/picture/lanes";
import { endRow, topRow } from "../../state/picture/scroll";
import { chartDrawing } from "../../state/picture/truck";
import { Named } from "../common/Named";
import { ScaledSvg } from "../common/ScaledSvg";

/** With more keys than this, the legend has a smaller font, so that it fits in its fixed height. */
const MANY_KEYS = 5;

const marksOutsideList = computed(() => classesIn([pinnedDrawing.value, chartDrawing.value]));

export function Legend() {
  // A lane that is partly scrolled out of view may show none of its marks, so it does not count.
  const visibleLanes = lanesInView.value.filter(({ row }) => row >= topRow.value && row < endRow.value);
  const keys = legendKeys([...visibleLanes.map(({ marks }) => marks.value), marksOutsideList.value]);
  return (
    <Named as="ul" class={keys.length > MANY_KEYS ? "legend many-keys" : "legend"} name="Legend">
      {keys.map(({ meaning, sample }) => (
        <li key={meaning}>
          <ScaledSvg width={KEY_SIZE} height={KEY_SIZE} aria-hidden="true">
            {sample}
          </ScaledSvg>
          <span>{meaning}</span>
        </li>
      ))}
    </Named>
  );
}
