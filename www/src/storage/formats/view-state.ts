// What is stored of the view, beside an input. docs/stored-formats.md states its fields.

const CHAPTERS = ["search", "slow", "table", "shuffle"] as const;
export type Chapter = (typeof CHAPTERS)[number];

/** With its window's corner. */
type ChosenCell = [refuels: number, city: number, top: number, left: number];

/** What the student has chosen in the lesson. Truck 0 is whichever decides the tank. */
export type LessonChoices = { truck: number; seed: number; cell?: ChosenCell; onSample?: boolean };

/** A step goes by its name, so that a link still finds it when others are added. */
export type LessonPosition = LessonChoices & { chapter: Chapter; step: string };

/** The flags of `trucks gen`, which stand for the input that they make. */
export type Recipe = { shape: string; cities: string; trucks: string; seed: string };

export type ViewState = { truck?: number; tank?: string; lesson?: LessonPosition };

/** Version 2's place in the lesson, whose steps were numbered. */
type Walk = { chapter: Chapter; step: number; cell?: ChosenCell; seed: number };

const isCount = (value: unknown) => typeof value === "number" && value === value >>> 0;

function check(isSound: boolean) {
  if (!isSound) throw new Error("a stored field is of the wrong kind");
}

function soundPlace({ chapter, step, truck = 0, seed, cell, onSample }: LessonPosition): LessonPosition {
  check(CHAPTERS.includes(chapter) && typeof step === "string" && [truck, seed].every(isCount));
  check(cell === undefined || (cell.length === 4 && cell.every(isCount)));
  return { chapter, step, truck, seed, cell, onSample: onSample === true || undefined };
}

/** The same chapter and cell. Only the table's first steps are still the same ones. */
function placeOf({ step, ...walk }: Walk, truck: number): LessonPosition {
  check(isCount(step));
  const tableStep = ["table", "row 0", "last stop"][step] ?? "crossing";
  return { ...walk, truck, step: walk.chapter === "table" ? tableStep : "" };
}

/** Takes only the known fields, of any version, and throws unless they are sound. */
export function parseViewState({ truck = 0, tank, lesson, walk }: ViewState & { walk?: Walk }): ViewState {
  check(isCount(truck) && typeof (tank ?? "") === "string");
  const place = lesson ?? (walk && placeOf(walk, truck));
  return { truck, tank: tank ?? undefined, lesson: place && soundPlace(place) };
}
