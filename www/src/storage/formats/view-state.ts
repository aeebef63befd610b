// Defines and validates the view that a share link or an exported page stores with its input. docs/stored-formats.md
// describes the fields.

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

const ORDERS = ["input", "largestNeed", "smallestNeed"] as const;
const FILTERS = ["all", "deciding", "stranded", "passing"] as const;
const SPACINGS = ["true", "even"] as const;
const PANELS = ["legs", "drive"] as const;

/** How the user looks at an input. A key that is left out has its value in `DEFAULT_VIEW`. */
export type StoredView = {
  /** The number of the open truck, or 0 for the first truck that decides the tank. */
  truck?: number;
  /**
   * The text that the user put in "Try a tank". Without it, a wrong answer that comes with the input is tried. With
   * `null`, the user has gone back to the minimum.
   */
  tank?: string | null;
  order?: (typeof ORDERS)[number];
  filter?: (typeof FILTERS)[number];
  /** The city of the filter "passing". */
  city?: number;
  /** The first row of the list that is in view, from 0 and with a fraction. A row past the end shows the end. */
  row?: number;
  spacing?: (typeof SPACINGS)[number];
  /** The magnification, and the share of the road that is left of the view. Neither depends on the window's size. */
  zoom?: { k: number; from: number };
  isCardClosed?: boolean;
  /** The panel that is open on the truck's card. */
  panel?: (typeof PANELS)[number];
  /** The position in the lesson, if that is open. */
  lesson?: LessonPosition;
};

export const DEFAULT_VIEW = {
  truck: 0,
  order: "input",
  filter: "all",
  city: 1,
  row: 0,
  spacing: "true",
  zoom: { k: 1, from: 0 },
  isCardClosed: false,
} as const satisfies StoredView;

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

const isOneOf = (values: readonly unknown[]) => (value: unknown) => values.includes(value);
const isBetween = (value: unknown, min: number, max: number) =>
  typeof value === "number" && value >= min && value <= max;

/** The keys that only adjust the picture. A value that this release does not know is ignored, so a later one may add some. */
const PICTURE_KEYS: Record<string, (value: StoredView["zoom"]) => boolean> = {
  order: isOneOf(ORDERS),
  filter: isOneOf(FILTERS),
  city: isUint32,
  row: (row) => isBetween(row, 0, 2 ** 32),
  spacing: isOneOf(SPACINGS),
  zoom: (zoom) => isBetween(zoom?.k, 1, 2 ** 40) && isBetween(zoom?.from, 0, 1),
  isCardClosed: isOneOf([true, false]),
  panel: isOneOf(PANELS),
};

/** Copies the known fields of a stored view of any version. Throws if the truck, the tank or the lesson is not valid. */
export function parseView({
  truck = 0,
  tank,
  lesson,
  walk,
  ...others
}: StoredView & { walk?: Version2Position }): StoredView {
  assertValid(isUint32(truck) && typeof (tank ?? "") === "string");
  const position = lesson ?? (walk && upgradeVersion2Position(walk, truck));
  const picture = Object.entries(others).filter(
    ([key, value]) => Object.hasOwn(PICTURE_KEYS, key) && PICTURE_KEYS[key](value as StoredView["zoom"]),
  );
  return { ...Object.fromEntries(picture), truck, tank, lesson: position && parseLessonPosition(position) };
}

/** Returns the known fields of a view that differ from their defaults, which keeps a link short. */
export function withoutDefaults(view: StoredView): StoredView {
  const defaults: Record<string, unknown> = DEFAULT_VIEW;
  const fields = Object.entries(parseView(view));
  return Object.fromEntries(fields.filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(defaults[key])));
}
