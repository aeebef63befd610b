// The state of the Generate dialog. A recipe is the set of flags that `trucks gen` would need to make the same input.
import { computed, signal } from "@preact/signals";
import type { Recipe } from "../../storage/formats/view-state";
import { orRefusal } from "../../worker/sources";
import { rust } from "../solver/rust";

export const shapes = computed(() => rust.value?.shapes() ?? []);
/** The flags that the user has changed. */
const changedFlags = signal<Partial<Recipe>>({});

export const shape = computed(
  () => shapes.value.find(({ name }) => name === changedFlags.value.shape) ?? shapes.value[0],
);

/** The texts in the fields. The numbers of cities and trucks are the shape's usual ones, unless the user has changed them. */
export const flags = computed<Recipe>(() => {
  const { name, cities, trucks } = shape.value;
  return { shape: name, cities: String(cities), trucks: String(trucks), seed: "1", ...changedFlags.value };
});

/** The recipe with its numbers in plain digits, as the command takes them, or else why the flags are refused. */
export const checkedRecipe = computed(() => {
  const { shape, cities, trucks, seed } = flags.value;
  return orRefusal(() => ({ recipe: rust.value?.checkRecipe(shape, cities, trucks, seed) }));
});

export function setFlag(flag: keyof Recipe, value: string) {
  changedFlags.value = { ...changedFlags.value, [flag]: value };
}
