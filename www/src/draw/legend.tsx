// Builds the picture's legend. The legend explains only the marks that are really drawn, and it finds those by looking
// for their CSS classes in the drawing.
import { type ComponentChildren, isValidElement, type VNode } from "preact";
import {
  bindingMark,
  decidingMark,
  finishMark,
  horizontalLines,
  MIN_RING_SPACE,
  optionMarks,
  startMark,
  stopMarks,
  stuckMark,
} from "./marks";

/** Each key's sample is drawn in a square with sides of this many pixels. */
export const KEY_SIZE = 18;

/** An entry of the legend. It is shown when some element of the drawing has the class `markClass`. */
type LegendKey = { meaning: string; markClass: string; draw: () => ComponentChildren };

const KEYS: LegendKey[] = [
  { meaning: "start", markClass: "start", draw: () => [startMark(12, 9)] },
  { meaning: "finish", markClass: "finish", draw: () => [finishMark(9, 9)] },
  { meaning: "refuel", markClass: "dot", draw: () => stopMarks([9], 9, MIN_RING_SPACE - 1) },
  { meaning: "refuel", markClass: "ring", draw: () => stopMarks([9], 9) },
  {
    meaning: "refuels close together",
    markClass: "dense",
    draw: () => [horizontalLines([[0, 18]], 9, "route"), ...stopMarks([3, 7, 11, 15], 9, 4)],
  },
  { meaning: "could refuel here instead", markClass: "option", draw: () => optionMarks([9], 9) },
  { meaning: "binding leg (the longest leg)", markClass: "binding", draw: () => [bindingMark(1, 17, 9)] },
  { meaning: "equally long leg", markClass: "ties", draw: () => [horizontalLines([[1, 17]], 9, "ties")] },
  { meaning: "stuck", markClass: "stuck", draw: () => stuckMark(9, 9) },
  {
    meaning: "decides the answer",
    markClass: "wash",
    draw: () => [<rect class="wash" width={KEY_SIZE} height={KEY_SIZE} rx={3} />, decidingMark(9, 9)],
  },
];

/** Collects the CSS classes of all elements in a drawing. */
export function classesIn(drawing: ComponentChildren, found = new Set<string>()) {
  if (Array.isArray(drawing)) {
    for (const part of drawing) classesIn(part, found);
  } else if (isValidElement(drawing)) {
    const { props } = drawing as VNode<{ class?: string }>;
    for (const name of props.class?.split(" ") ?? []) found.add(name);
    classesIn(props.children, found);
  }
  return found;
}

/**
 * Returns the keys that some drawings need, given the classes in each drawing. A meaning is listed only once: where
 * it has two looks, as "refuel" does, the first drawing that has either of them decides.
 */
export function legendKeys(classesOfDrawings: Set<string>[]): LegendKey[] {
  const usedKeys = classesOfDrawings.flatMap((classes) => KEYS.filter(({ markClass }) => classes.has(markClass)));
  const isFirstWithItsMeaning = (key: LegendKey) => key === usedKeys.find(({ meaning }) => meaning === key.meaning);
  return KEYS.filter(isFirstWithItsMeaning);
}
