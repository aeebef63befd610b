// The dialog that generates a test. Its fields are the flags of `trucks gen`, and it shows the command that makes the
// same test.
import { closeDialog, generateAndClose } from "../../state/dialogs";
import { recipe, recipeError, setFlag, shape, shapes } from "../../state/input/generate";
import type { Recipe } from "../../storage/formats/view-state";
import { Button, NUMERIC_INPUT } from "../common/controls";
import { Dialog } from "./Dialog";

function handleSubmit(event: Event) {
  event.preventDefault();
  return generateAndClose();
}

/** Returns the attributes that connect a form control to one flag. */
const bindToFlag = (flag: keyof Recipe) => ({
  id: `gen-${flag}`,
  value: recipe.value[flag],
  onInput: ({ currentTarget }: { currentTarget: { value: string } }) => setFlag(flag, currentTarget.value),
});

export const GenerateDialog = () => (
  <Dialog heading="Generate a test">
    <form onSubmit={handleSubmit}>
      <div class="labelled-rows">
        <label for="gen-shape">Shape</label>
        <select {...bindToFlag("shape")} aria-describedby="gen-about">
          {shapes.value?.map(({ name }) => (
            <option translate={false}>{name}</option>
          ))}
        </select>
        <span />
        <span id="gen-about" class="quiet">
          {shape.value?.about}.
        </span>
        <label for="gen-cities">Cities</label>
        <input {...NUMERIC_INPUT} {...bindToFlag("cities")} />
        <label for="gen-trucks">Trucks</label>
        <input {...NUMERIC_INPUT} {...bindToFlag("trucks")} />
        <label for="gen-seed">Seed</label>
        <input {...NUMERIC_INPUT} {...bindToFlag("seed")} />
      </div>
      <p class="quiet">
        The same from the command:{" "}
        <code class="flags">
          trucks gen{Object.entries(recipe.value).map(([name, value]) => [" ", <span>{`--${name} ${value}`}</span>])}
        </code>
      </p>
      {recipeError.value && <p role="alert">{recipeError.value}</p>}
      <div class="controls dialog-buttons">
        <Button onClick={closeDialog}>Cancel</Button>
        <button type="submit">Generate and solve</button>
      </div>
    </form>
  </Dialog>
);
