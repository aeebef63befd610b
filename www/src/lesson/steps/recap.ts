// The lesson's last step. It compares the three methods, and says which to write and how to test it.
import type { Lesson } from "../../../pkg/trucks.js";
import { sentence } from "../../text/numbers";
import { drawRecap, type Method } from "../pictures/recap";
import { formula, stepCount } from "./phrases";
import { TIME_LIMIT } from "./slow";
import type { Step } from "./step";

const outcome = (steps: bigint) => ({ steps: stepCount(steps), passes: steps <= TIME_LIMIT.size });

export function recapStep({ contest }: Lesson): Step {
  const methods: Method[] = [
    {
      title: "Greedy and binary search",
      idea: "Find each truck's reach with a binary search on the answer. One greedy drive tests each limit.",
      time: formula("O(m n log D)"),
      memory: formula("O(n)"),
      ...outcome(contest.binarySearch),
    },
    {
      title: "Dynamic programming",
      idea: "Fill a table of reaches for each start city, with two pointers. Read each truck's reach from its table.",
      time: formula("O(n³ + m)"),
      memory: formula("O(n² + m)"),
      ...outcome(contest.dynamicProgramming),
    },
    {
      title: "Random order",
      idea: "Shuffle the trucks. Drive each one with the tank so far. Search only if it is stranded. The time is an average.",
      time: formula("O(m n + ln m × n log D)"),
      memory: formula("O(n + m)"),
      ...outcome(contest.randomOrder),
    },
  ];
  const advice = {
    "Which one should you write?":
      "Write random order. It adds only a shuffle and one greedy drive per truck to the program of chapter 1. Choose dynamic programming if you want the need of every truck, or a time that does not depend on luck.",
    "How can you test your program?":
      "Close the lesson, and press “Test your program”. It has short tests that find common mistakes, and a speed test.",
  };
  return {
    name: "recap",
    headline: "Recap: three methods, and two of them pass",
    sentences: sentence`A truck's need is ${formula("reach × consumption")}, a 64-bit number. The answer is the largest need. The largest input has ${formula(sentence`n = ${contest.cities}`)} cities, ${formula(sentence`m = ${contest.trucks}`)} trucks and a road of ${formula("D = 10⁹ km")}.`,
    picture: () => drawRecap(methods, advice),
  };
}
