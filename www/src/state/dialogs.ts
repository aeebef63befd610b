// Which small dialog is open. The others are not drawn.
import { signal } from "@preact/signals";
import { generate, loadShapes } from "./input/generate";
import { forgetReport } from "./sharing/exports";

export const openDialog = signal<"help" | "export" | "generate">();

export function showHelp() {
  openDialog.value = "help";
}

export function showExport() {
  openDialog.value = "export";
}

export async function showGenerate() {
  if (await loadShapes()) openDialog.value ??= "generate";
}

export function closeDialog() {
  openDialog.value = undefined;
  forgetReport();
}

export async function generateAndClose() {
  const isGenerated = await generate();
  // The user may have gone on to another dialog meanwhile.
  if (isGenerated && openDialog.value === "generate") closeDialog();
}
