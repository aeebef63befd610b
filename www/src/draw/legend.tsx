import { type ComponentChildren, isValidElement, type VNode } from "preact";
import {
  bindingMark,
  decidingMark,
  finishMark,
  horizontalLines,
  optionMarks,
  RING_ROOM,
  startMark,
  stopMarks,
  stuckMark,
} from "./marks";

export const KEY_SIZE = 18;

/** What each mark means, its class in a drawing, and how it looks. */
const KEYS: [string, string, () => ComponentChildren][] = [
  ["start", "start", () => [startMark(12, 9)]],
  ["finish", "finish", () => [finishMark(9, 9)]],
  ["refuel", "dot", () => stopMarks([9], 9, RING_ROOM - 1)],
  ["refuel", "ring", () => stopMarks([9], 9)],
  [
    "refuels close together",
    "dense",
    () => [horizontalLines([[0, 18]], 9, "route"), ...stopMarks([3, 7, 11, 15], 9, 4)],
  ],
  ["could refuel here instead", "option", () => optionMarks([9], 9)],
  ["binding (longest) leg", "binding", () => [bindingMark(1, 17, 9)]],
  ["just as long", "ties", () => [horizontalLines([[1, 17]], 9, "ties")]],
  ["stuck", "stuck", () => stuckMark(9, 9)],
  ["decides the tank", "wash", () => [<rect class="wash" width={18} height={18} rx={3} />, decidingMark(9, 9)]],
];

/** The classes of the marks in a drawing. */
export function classesIn(drawing: ComponentChildren, found = new Set<string>()) {
  if (Array.isArray(drawing)) for (const part of drawing) classesIn(part, found);
  else if (isValidElement(drawing)) {
    const { props } = drawing as VNode<{ class?: string }>;
    for (const name of props.class?.split(" ") ?? []) found.add(name);
    classesIn(props.children, found);
  }
  return found;
}

/**
 * The keys for the marks of some drawings, each with its meaning and drawn in a square of KEY_SIZE.
 * A meaning that has two looks gets the one of the first drawing that has it.
 */
export function legendKeys(marks: Set<string>[]) {
  const present = marks.flatMap((classes) => KEYS.filter(([, name]) => classes.has(name)));
  const once = KEYS.filter((key) => key === present.find(([meaning]) => meaning === key[0]));
  return once.map(([meaning, , draw]) => ({ meaning, draw }));
}
