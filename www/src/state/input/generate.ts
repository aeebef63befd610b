// The state of the Generate dialog. A recipe is the set of flags that `trucks gen` would need to make the same input.
import { action, computed, signal } from "@preact/signals";
import type { ShapeInfo } from "../../../pkg/trucks.js";
import type { Recipe } from "../../storage/formats/view-state";
import type { InputSource } from "../../worker/sources";
import { callWorker } from "../solver/client";
import { openInput } from "./history";

export const shapes = signal<ShapeInfo[]>();
/** The flags that the user has changed. */
const changedFlags = signal<Partial<Recipe>>({});
/** Why the generator refused the recipe. */
export const recipeError = signal<string>();

export const shape = computed(
  () => shapes.value?.find(({ name }) => name === changedFlags.value.shape) ?? shapes.value?.[0],
);

/** The numbers of cities and trucks are the shape's usual ones, unless the user has changed them. */
export const recipe = computed<Recipe>(() => {
  const { name = "", cities = "", trucks = "" } = shape.value ?? {};
  return { shape: name, cities: String(cities), trucks: String(trucks), seed: "1", ...changedFlags.value };
});

/** Fetches the list of shapes once, and returns whether it is there. */
export async function loadShapes() {
  shapes.value ??= await callWorker((worker) => worker.shapes());
  return shapes.value !== undefined;
}

export const setFlag = action((flag: keyof Recipe, value: string) => {
  changedFlags.value = { ...changedFlags.value, [flag]: value };
  recipeError.value = undefined;
});

/** The source whose flags the worker is checking, for as long as the user still wants it. */
let wantedSource: InputSource | undefined;

export function cancelGenerating() {
  wantedSource = undefined;
}

/** Opens the input that the recipe makes. The result is false if the recipe is refused, or if the user cancels. */
export async function generate() {
  const source = { recipe: recipe.value, isExample: true };
  wantedSource = source;
  // Generating a single byte is enough to check the flags. Opening another input cancels this call.
  const preview = await callWorker((worker) => worker.preview(source, 1));
  if (!preview || source !== wantedSource) return false;
  recipeError.value = preview.refusal?.message;
  if (preview.refusal) return false;
  openInput(source);
  return true;
}
