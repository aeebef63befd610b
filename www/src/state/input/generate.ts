// Generating an input.
import { action, computed, signal } from "@preact/signals";
import type { ShapeInfo } from "../../../pkg/trucks.js";
import type { Recipe } from "../../storage/formats/view-state";
import { callWorker } from "../solver/client";
import { openInput } from "./history";

export const shapes = signal<ShapeInfo[]>();
const ownFlags = signal<Partial<Recipe>>({});
/** Why the generator refused its flags. */
export const recipeError = signal<string>();

export const shape = computed(
  () => shapes.value?.find(({ name }) => name === ownFlags.value.shape) ?? shapes.value?.[0],
);

/** The size follows the shape, unless the user has set their own. */
export const recipe = computed<Recipe>(() => {
  const { name = "", cities = "", trucks = "" } = shape.value ?? {};
  return { shape: name, cities: String(cities), trucks: String(trucks), seed: "1", ...ownFlags.value };
});

/** Says whether it could. */
export async function loadShapes() {
  shapes.value ??= await callWorker((worker) => worker.shapes());
  return shapes.value !== undefined;
}

export const setFlag = action((flag: keyof Recipe, value: string) => {
  ownFlags.value = { ...ownFlags.value, [flag]: value };
  recipeError.value = undefined;
});

/** Opens the recipe's input, and says whether it could. */
export async function generate() {
  const source = { recipe: recipe.value, isExample: true };
  const start = await callWorker((worker) => worker.preview(source, 1));
  recipeError.value = start?.refusal?.message;
  if (!start?.refusal) openInput(source);
  return !start?.refusal;
}
