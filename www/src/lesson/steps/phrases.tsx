// Phrases and small helpers that the steps of several chapters use.
import { type ComponentChildren, toChildArray } from "preact";
import type { Drive, Lane } from "../../../pkg/trucks.js";
import { count, sentence } from "../../text/numbers";
import { isOutOfRefuels } from "../pictures/drive";

export const code = (text: string) => <code>{text}</code>;

/** Returns a formula such as O(n log D), which is never broken across lines or translated. */
export const formula = (content: ComponentChildren) => <code class="formula">{content}</code>;

/** Matches the variables that the lesson's sentences name by one letter. */
const VARIABLE = /\b([Dijkmnr])\b/;

/** Marks each one-letter variable in a text. A reader or a translator could otherwise take "i" for a word. */
export const withVariables = (text: ComponentChildren) =>
  toChildArray(text).map((part) =>
    // Splitting at a pattern with one group puts the matches at the odd indexes.
    typeof part === "string"
      ? part.split(VARIABLE).map((piece, index) => (index % 2 ? formula(<var>{piece}</var>) : piece))
      : part,
  );

/** Returns "left = right". With 18 digits that is wider than a phone, so the line may break before the equals sign. */
export const equation = (left: ComponentChildren, right: ComponentChildren) => [
  formula(left),
  " ",
  formula(sentence`= ${right}`),
];

export const moreTrucks = (trucks: number) => trucks > 0 && sentence`and ${count(trucks, "more truck")}`;
export const refuelCount = (refuels: number) => (refuels === 0 ? "no refuels" : count(refuels, "refuel"));

/** Writes how many steps a program takes. A large number is rounded to millions. */
export const stepCount = (steps: bigint) =>
  steps >= 1e7 ? sentence`${Math.round(Number(steps) / 1e6)} million steps` : count(steps, "step");

/** Returns the city where a drive ends, whether or not that is the finish. */
export const lastCity = ({ path }: Drive) => path[path.length - 1];

/** Says in whole sentences how a drive ends. */
export function describeOutcome(drive: Drive, lane: Lane) {
  if (drive.arrives) return sentence`The truck arrives in city ${lane.finish}.`;
  const noRefuel = lane.refuels > 0 ? "It has no refuels left." : "It has no refuels.";
  const cause = isOutOfRefuels(drive, lane) ? noRefuel : "The next city is too far.";
  return sentence`The truck is stranded in city ${lastCity(drive)}. ${cause}`;
}
