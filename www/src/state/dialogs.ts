// Which of the small dialogs (Help, Export, Generate) is open. At most one is open at a time.
import { signal } from "@preact/signals";
import { checkedRecipe } from "./input/generate";
import { openInput } from "./input/history";
import { resetExportDialog } from "./sharing/exports";
import { waitForRust } from "./solver/client";

export const openDialog = signal<"help" | "export" | "generate">();

export function showHelp() {
  openDialog.value = "help";
}

export function showExport() {
  openDialog.value = "export";
}

export async function showGenerate() {
  // The user may open another dialog while the solver is starting.
  if (await waitForRust()) openDialog.value ??= "generate";
}

export function closeDialog() {
  openDialog.value = undefined;
  resetExportDialog();
}

export function generateAndClose() {
  const checked = checkedRecipe.value;
  if ("refusal" in checked || !checked.recipe) return;
  closeDialog();
  openInput({ recipe: checked.recipe });
}
