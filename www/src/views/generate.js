// The Generate dialog.
/** @import { Recipe, ShapeInfo } from "../../pkg/trucks.js" */
import { byId, fill, html } from "../dom.js";
import { open } from "../input/documents.js";
import { ask } from "../solver/client.js";

/** @type {ShapeInfo[] | undefined} */
let shapes;

const dialog = byId("generate-dialog", HTMLDialogElement);
const shape = byId("gen-shape", HTMLSelectElement);
const [cities, trucks, seed] = ["cities", "trucks", "seed"].map((name) => byId(`gen-${name}`, HTMLInputElement));

/** @returns {Recipe} */
const recipe = () => ({ shape: shape.value, cities: cities.value, trucks: trucks.value, seed: seed.value });

function showFlags() {
  const flags = Object.entries(recipe()).map(([name, value]) => `--${name} ${value}`);
  fill(byId("gen-flags"), "trucks gen", ...flags.map((flag) => [" ", html("span", {}, flag)]));
  fill(byId("gen-fault"));
}

/** The size follows the shape, unless the user has set their own. */
function shapeChosen() {
  const chosen = shapes?.[shape.selectedIndex];
  if (!chosen) return;
  fill(byId("gen-about"), `${chosen.about}.`);
  cities.defaultValue = String(chosen.cities);
  trucks.defaultValue = String(chosen.trucks);
  showFlags();
}

/** @param {SubmitEvent} event */
async function generate(event) {
  event.preventDefault();
  const source = { recipe: recipe(), offered: true };
  const start = await ask((worker) => worker.preview(source, 1));
  if (start?.refusal) return fill(byId("gen-fault"), html("p", { role: "alert" }, start.refusal.message));
  dialog.close();
  open(source);
}

export function mountGenerate() {
  byId("generate").onclick = async () => {
    if (!shapes) {
      shapes = await ask((worker) => worker.shapes());
      fill(shape, ...(shapes ?? []).map(({ name }) => html("option", {}, name)));
      shapeChosen();
    }
    if (shapes) dialog.showModal();
  };
  shape.onchange = shapeChosen;
  byId("gen-form").oninput = showFlags;
  byId("gen-form").onsubmit = generate;
  byId("gen-cancel").onclick = () => dialog.close();
}
