// The dialog that generates a test. Its fields are the flags of `trucks gen`, and it shows the command that makes the
// same test. It has no `<form>`, because a sandboxed frame does not let a form be submitted.
import { generateAndClose } from "../../state/dialogs";
import { checkedRecipe, flags, setFlag, shape, shapes } from "../../state/input/generate";
import type { Recipe } from "../../storage/formats/view-state";
import { recipeCommand } from "../../text/recipe";
import { Button, NUMERIC_INPUT } from "../common/controls";
import { keyHandler } from "../common/keys";
import { Dialog } from "./Dialog";

/** Returns the attributes that connect a form control to one flag. */
const bindToFlag = (flag: keyof Recipe) => ({
  id: `gen-${flag}`,
  value: flags.value[flag],
  onInput: ({ currentTarget }: { currentTarget: { value: string } }) => setFlag(flag, currentTarget.value),
});

const NumberField = ({ flag }: { flag: keyof Recipe }) => (
  <input
    {...NUMERIC_INPUT}
    {...bindToFlag(flag)}
    enterkeyhint="go"
    onKeyDown={keyHandler({ Enter: generateAndClose })}
  />
);

function CommandOrError() {
  const checked = checkedRecipe.value;
  if ("refusal" in checked) return <p role="alert">{checked.refusal.message}</p>;
  return <p class="quiet">This command makes the same test: {checked.recipe && recipeCommand(checked.recipe)}</p>;
}

export const GenerateDialog = () => (
  <Dialog heading="Generate a test" action={<Button onClick={generateAndClose}>Generate and solve</Button>}>
    <div class="labelled-rows">
      <label for="gen-shape">Shape</label>
      <select {...bindToFlag("shape")} aria-describedby="gen-about">
        {shapes.value.map(({ name }) => (
          <option value={name} translate={false}>
            {name}
          </option>
        ))}
      </select>
      <span />
      <span id="gen-about" class="quiet">
        {shape.value.about}.
      </span>
      <label for="gen-cities">Cities</label>
      <NumberField flag="cities" />
      <label for="gen-trucks">Trucks</label>
      <NumberField flag="trucks" />
      <label for="gen-seed">Seed</label>
      <NumberField flag="seed" />
    </div>
    <CommandOrError />
  </Dialog>
);
