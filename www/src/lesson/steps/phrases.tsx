// Phrases that several chapters use.
import type { Drive, Lane } from "../../../pkg/trucks.js";
import { count, sentence } from "../../text/numbers";

export const code = (text: string) => <code>{text}</code>;

export const refuelCount = (refuels: number) => (refuels === 0 ? "no refuel" : count(refuels, "refuel"));

/** A number of steps, roughly once it is large. */
export const stepCount = (steps: bigint) =>
  steps >= 1e7 ? sentence`${Math.round(Number(steps) / 1e6)} million steps` : count(steps, "step");

export const lastCity = ({ way }: Drive) => way[way.length - 1];

/** Whether a drive that does not arrive has used all its legs, and is not held up by one gap. */
export const isOutOfRefuels = ({ way }: Drive, { refuels }: Lane) => way.length - 1 > refuels;

/** What happens on a drive, to follow "the truck". */
export function describeOutcome(drive: Drive, lane: Lane) {
  if (drive.arrives) return sentence`gets to city ${lane.finish} with ${refuelCount(drive.way.length - 2)}`;
  const left = lane.refuels > 0 ? "with no refuel left" : "and may not refuel";
  const cause = isOutOfRefuels(drive, lane) ? left : "as the next city is too far";
  return sentence`is stranded in city ${lastCity(drive)}, ${cause}`;
}
