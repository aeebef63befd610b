import { expect, test } from "vitest";
import { fragmentOf, STORED_EXAMPLES } from "../../../testing/stored-examples";
import { fromFragment, toFragment } from "./fragment";

const INPUT = "# Grüße 🚚\n3 1\n1 4 9\n1 3 7 1\n";
const POSITION = { chapter: "table", step: "crossing", truck: 1, seed: 1, cell: [1, 3, 0, 2] };

const encode = (text) => new TextEncoder().encode(text);
const decode = (bytes) => new TextDecoder().decode(bytes);
const withHeader = (header, version) => fragmentOf(`${JSON.stringify(header)}\n${INPUT}`, version);

test.each([
  [1, { truck: 3, tank: "51" }],
  [3, { truck: 3, lesson: POSITION }],
])("a link uses the oldest version that can hold it, here %i, and is read back", async (version, header) => {
  const fragment = await toFragment(header, encode(INPUT));
  expect(fragment).toMatch(new RegExp(`^v${version}\\.[\\w-]+$`));
  const { input, ...rest } = await fromFragment(fragment);
  expect(rest).toEqual(header);
  expect(decode(input)).toBe(INPUT);
});

test("an input that compresses to more than the limit gives no link", async () => {
  expect(await toFragment({}, encode(INPUT), 10)).toBe("");
});

test.each(STORED_EXAMPLES.filter(({ link }) => link))("$file: $name is read", async ({ link, text }) => {
  const { input, recipe } = await fromFragment(link);
  if (recipe) expect(recipe).toEqual({ shape: "small", cities: "8", trucks: "6", seed: "1" });
  expect(decode(input)).toBe(recipe ? "" : text);
});

test.each([
  ["that is cut short", withHeader({}).slice(0, -3)],
  ["with no version", "nonsense"],
  ["with no header", fragmentOf("3 1")],
  ["whose truck is no number", withHeader({ truck: "x" })],
  ["whose tank is no text", withHeader({ tank: 51 })],
  ["of version 2 with a negative step", withHeader({ walk: { chapter: "table", step: -1, seed: 1 } }, 2)],
])("a link %s is damaged", async (_, fragment) => {
  expect(await fromFragment(fragment)).toEqual({ fault: "damaged" });
});

test.each([{ chapter: "none" }, { step: 3 }, { truck: -1 }, { seed: "1" }, { cell: [1, 2] }, { cell: 7 }])(
  "a link whose place in the lesson has %j is damaged",
  async (change) => {
    expect(await fromFragment(withHeader({ lesson: { ...POSITION, ...change } }))).toEqual({ fault: "damaged" });
  },
);

test("a link of a newer version is not taken for a damaged one", async () => {
  expect(await fromFragment(withHeader({}, 4))).toEqual({ fault: "newer" });
});

test("the keys that adjust the picture are read back, and values that are not valid are ignored", async () => {
  const picture = {
    order: "largestNeed",
    filter: "passing",
    city: 2,
    row: 1.5,
    zoom: { k: 4, from: 0.5 },
    panel: "legs",
  };
  expect(await fromFragment(withHeader(picture))).toMatchObject(picture);
  const { input: _, ...read } = await fromFragment(
    withHeader({ order: "by colour", row: -1, zoom: { k: 0 }, other: 1 }),
  );
  expect(read).toEqual({ truck: 0 });
});
