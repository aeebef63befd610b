import { svg } from "../dom.js";
import { bindingMark, decidingMark, finishMark, lines, startMark, stopMarks } from "./marks.js";

export const KEY_SIZE = 18;

/**
 * What each mark means, with the mark drawn in a square of KEY_SIZE.
 * @param {{ dense: boolean }} shown Which of the rarer marks the picture may have.
 */
export function legend({ dense }) {
  /** @type {[string, SVGElement[] | false][]} */
  const keys = [
    ["start", [startMark(12, 9)]],
    ["finish", [finishMark(9, 9)]],
    ["refuel", stopMarks([9], 9)],
    ["refuels close together", dense && [lines([[0, 18]], 9, "route"), ...stopMarks([3, 7, 11, 15], 9, 4)]],
    ["binding (longest) leg", [bindingMark(1, 17, 9)]],
    ["a leg just as long", [lines([[1, 17]], 9, "ties")]],
    ["decides the tank", [svg("rect", { class: "wash", width: 18, height: 18, rx: 3 }), decidingMark(9, 9)]],
  ];
  return keys.flatMap(([meaning, marks]) => (marks ? [{ meaning, marks }] : []));
}
