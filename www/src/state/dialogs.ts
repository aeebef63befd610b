// Which of the small dialogs (Help, Export, Generate) is open. At most one is open at a time.
import { signal } from "@preact/signals";
import { cancelGenerating, generate, loadShapes } from "./input/generate";
import { resetExportDialog } from "./sharing/exports";

export const openDialog = signal<"help" | "export" | "generate">();

export function showHelp() {
  openDialog.value = "help";
}

export function showExport() {
  openDialog.value = "export";
}

export async function showGenerate() {
  const hasShapes = await loadShapes();
  // The user may have opened another dialog while the shapes were loading.
  if (hasShapes) openDialog.value ??= "generate";
}

export function closeDialog() {
  openDialog.value = undefined;
  cancelGenerating();
  resetExportDialog();
}

export async function generateAndClose() {
  if (await generate()) closeDialog();
}
