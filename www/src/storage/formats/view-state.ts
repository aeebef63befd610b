// Defines and validates the state of the view that a share link or an exported page stores with its input: the selected
// truck, the tried tank and the position in the lesson. docs/stored-formats.md describes the fields.

const CHAPTERS = ["search", "slow", "table", "shuffle"] as const;
/** The stored name of a chapter of the lesson. */
export type Chapter = (typeof CHAPTERS)[number];

/** The chosen cell of the lesson's table, followed by the first row and the first city of the table's visible part. */
type ChosenCell = [refuels: number, city: number, top: number, left: number];

/** What the student has chosen in the lesson. */
export type LessonChoices = {
  /** The truck that the lesson follows. 0 means the first deciding truck. */
  truck: number;
  /** The seed of the random order. */
  seed: number;
  /** The chosen cell of the table. If it is absent, the lesson shows the truck's own cell. */
  cell?: ChosenCell;
  /** Whether the lesson uses the problem's sample instead of the page's input. */
  onSample?: boolean;
};

/**
 * Where the student is in the lesson. A step is stored by name, so that a link still finds it after others are added.
 */
export type LessonPosition = LessonChoices & { chapter: Chapter; step: string };

/** The flags of `trucks gen`. They always give the same input, so they can be stored in place of it. */
export type Recipe = { shape: string; cities: string; trucks: string; seed: string };

/** The selected truck, the text in "Try a tank", and the position in the lesson if that is open. */
export type ViewState = { truck?: number; tank?: string; lesson?: LessonPosition };

/**
 * A position in the lesson as version 2 of the link format stored it, under the key `walk`. Its steps were numbered.
 */
type Version2Position = { chapter: Chapter; step: number; cell?: ChosenCell; seed: number };

const isUint32 = (value: unknown) => typeof value === "number" && value === value >>> 0;

function assertValid(isValid: boolean) {
  if (!isValid) throw new Error("a stored field is of the wrong kind");
}

/** Copies the known fields of a stored position. Throws if one has the wrong type. */
function parseLessonPosition({ chapter, step, truck = 0, seed, cell, onSample }: LessonPosition): LessonPosition {
  assertValid(CHAPTERS.includes(chapter) && typeof step === "string" && [truck, seed].every(isUint32));
  assertValid(cell === undefined || (cell.length === 4 && cell.every(isUint32)));
  return { chapter, step, truck, seed, cell, onSample: onSample === true || undefined };
}

/**
 * Converts a position of version 2. It keeps the chapter, the seed and the cell. Only the first steps of the chapter
 * "table" still exist, so any other chapter opens at its start.
 */
function upgradeVersion2Position({ step, ...walk }: Version2Position, truck: number): LessonPosition {
  assertValid(isUint32(step));
  const tableStep = ["table", "row 0", "last stop"][step] ?? "crossing";
  return { ...walk, truck, step: walk.chapter === "table" ? tableStep : "" };
}

/** Copies the known fields of a stored view state of any version. Throws if one has the wrong type. */
export function parseViewState({ truck = 0, tank, lesson, walk }: ViewState & { walk?: Version2Position }): ViewState {
  assertValid(isUint32(truck) && typeof (tank ?? "") === "string");
  const position = lesson ?? (walk && upgradeVersion2Position(walk, truck));
  return { truck, tank: tank ?? undefined, lesson: position && parseLessonPosition(position) };
}
