import { svg } from "../dom.js";
import { bindingMark, decidingMark, finishMark, lines, startMark, stopMarks } from "./marks.js";

export const KEY_SIZE = 18;

/** What each mark means, with the mark drawn in a square of KEY_SIZE. */
export function legend() {
  /** @type {[string, SVGElement[]][]} */
  const keys = [
    ["start", [startMark(12, 9)]],
    ["finish", [finishMark(9, 9)]],
    ["refuel", stopMarks([9], 9)],
    ["binding (longest) leg", [bindingMark(1, 17, 9)]],
    ["as long", [lines([[1, 17]], 9, "ties")]],
    ["decides the tank", [svg("rect", { class: "wash", width: 18, height: 18, rx: 3 }), decidingMark(9, 9)]],
  ];
  return keys.map(([meaning, marks]) => ({ meaning, marks }));
}
