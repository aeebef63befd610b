// Which of the small dialogs (Help, Export, Generate, Test your program) is open. At most one is open at a time.
import { signal } from "@preact/signals";
import type { Chapter } from "../storage/formats/view-state";
import { checkedRecipe } from "./input/generate";
import { openInput } from "./input/history";
import { changeLessonPosition, openLesson } from "./picture/lesson-position";
import { resetExportDialog } from "./sharing/exports";
import { waitForRust } from "./solver/client";

export const openDialog = signal<"help" | "export" | "generate" | "tests">();

export function showHelp() {
  openDialog.value = "help";
}

export function showExport() {
  openDialog.value = "export";
}

async function showOnceRustIsReady(dialog: "generate" | "tests") {
  // The user may open another dialog while the solver is starting.
  if (await waitForRust()) openDialog.value ??= dialog;
}

export const showGenerate = () => showOnceRustIsReady("generate");
export const showProgramTests = () => showOnceRustIsReady("tests");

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

/** Opens one of the tests of "Test your program", and tries the program's output as the tank. */
export function showTestInPicture(text: string, tank?: string) {
  closeDialog();
  openInput({ text, isExample: true }, { tank });
}

export function showLessonStep(chapter: Chapter, step: string) {
  closeDialog();
  openLesson();
  changeLessonPosition({ chapter, step });
}
