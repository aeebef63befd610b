import type { Recipe } from "../storage/formats/view-state";

/** Returns the command that makes a generated input. A line may break between two flags, but not inside one. */
export const recipeCommand = (recipe: Recipe) => (
  <code class="flags">
    trucks gen
    {(["shape", "cities", "trucks", "seed"] as const).map((flag) => [" ", <span>{`--${flag} ${recipe[flag]}`}</span>])}
  </code>
);
