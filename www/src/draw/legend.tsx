// Builds the picture's legend. The legend explains only the marks that are really drawn, and it finds those by looking
// for their CSS classes in the drawing.
import { type ComponentChildren, isValidElement, type VNode } from "preact";
import {
  bindingMark,
  decidingMark,
  horizontalLines,
  LARGE_MARKS,
  optionMarks,
  patchMark,
  refuelMarks,
  strandedMark,
  triedTankMark,
} from "./marks";

/** Each key's sample is drawn in a square with sides of this many units. */
export const KEY_SIZE = 18;

/** An entry of the legend. It is shown when some element of the drawing has the class `markClass`. */
type LegendKey = { meaning: string; markClass: string; draw: (classes: Set<string>) => ComponentChildren };

const KEYS: LegendKey[] = [
  { meaning: "refuel", markClass: "ring", draw: () => refuelMarks([9], 9, LARGE_MARKS) },
  {
    meaning: "refuels close together",
    markClass: "dense",
    draw: () => [horizontalLines([[0, 18]], 9, "route"), refuelMarks([3, 7, 11, 15], 9, LARGE_MARKS)],
  },
  { meaning: "could refuel here", markClass: "option", draw: () => optionMarks([9], 9) },
  {
    meaning: "binding leg (the longest)",
    markClass: "binding",
    draw: (classes) =>
      classes.has("patch") ? [patchMark(9, 9, KEY_SIZE), bindingMark(7, 11, 9, 14)] : bindingMark(0, 18, 9, 9),
  },
  { meaning: "decides the answer", markClass: "wash", draw: () => decidingMark(9, 9) },
  { meaning: "stranded", markClass: "stranded", draw: () => strandedMark(9, 9) },
  { meaning: "the tank that you try", markClass: "tried-tank", draw: () => triedTankMark(9, 0, KEY_SIZE) },
];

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

/** Returns the keys that some drawings need, given the classes in each drawing. */
export function legendKeys(classesOfDrawings: Set<string>[]) {
  const classes = new Set(classesOfDrawings.flatMap((inDrawing) => [...inDrawing]));
  const needed = KEYS.filter(({ markClass }) => classes.has(markClass));
  return needed.map(({ meaning, draw }) => ({ meaning, sample: draw(classes) }));
}
