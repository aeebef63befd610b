// Saving the input, the picture or every truck's plan as a file.
import { computed, signal } from "@preact/signals";
import type { Format } from "../../../pkg/trucks.js";
import { download } from "../../export/download";
import { pictureFile } from "../../export/picture-file";
import { composeSlide } from "../../export/slide";
import { webPage } from "../../storage/formats/web-page";
import { ownPage } from "../../storage/page-html";
import { fileSize } from "../../text/numbers";
import { source } from "../input/current";
import { dismiss, message, tell } from "../message";
import { view } from "../picture/road";
import { topRow } from "../picture/scroll";
import { focus, openDetail } from "../picture/truck";
import { ask } from "../solver/client";
import { askLoaded, solution } from "../solver/solution";
import { pack } from "./share";

/** Past the first the user is asked; past the second a browser would fail. */
const [VERY_LARGE, TOO_LARGE] = [50e6, 2e9];

/** How an export of every plan stands. Its `size` in bytes is an estimate until it is saved. */
export type Report = {
  stage: "asking" | "tooLarge" | "writing" | "saved" | "cancelled" | "overtaken";
  format: Format;
  size: number;
  written?: number;
};

export const report = signal<Report>();

export const slide = computed(() =>
  composeSlide({
    ...solution.value,
    ...view.value,
    detail: openDetail.value,
    topRow: topRow.value,
    focus: focus.value,
  }),
);

export async function exportInput() {
  const input = source.value;
  const given = "file" in input ? input.file : "text" in input ? input.text : undefined;
  const content = "recipe" in input ? await ask((worker) => worker.generate(input.recipe)) : given;
  if (content !== undefined) download("trucks-input.txt", new Blob([content], { type: "text/plain" }));
}

/** The whole page as one file, which opens on what is shown now. */
export async function exportPage() {
  const writing = "Writing the web page…";
  tell(writing);
  const fragment = await pack();
  if (message.value?.words === writing) dismiss();
  if (fragment === undefined) return;
  if (!fragment) return tell("This input cannot go in a web page: it is too large, or cannot be read.");
  const file = new Blob([webPage(ownPage(), fragment)], { type: "text/html" });
  download("trucks.html", file);
  tell(`Saved trucks.html, ${fileSize(file.size)}. It opens in any browser, offline too.`);
}

export async function exportPicture(format: "svg" | "png") {
  if (slide.value) download(`trucks.${format}`, await pictureFile(slide.value, format));
}

function reach(stage: Report["stage"], progress: Omit<Report, "stage">) {
  report.value = { ...progress, stage };
  return report.value;
}

/** Exports every plan, unless the file would be so large that the user should know first. */
export async function exportReport(format: Format) {
  const size = await askLoaded((worker) => worker.reportSize(format));
  if (size === undefined) return;
  if (size <= VERY_LARGE) return writeReport(format, size);
  reach(size > TOO_LARGE ? "tooLarge" : "asking", { format, size });
}

/** Makes a report a part at a time. It stops when anything else changes the report, or the input changes. */
export async function writeReport(format: Format, size: number) {
  const parts: Blob[] = [];
  for (let written = 0; ; ) {
    const writing = reach("writing", { format, size, written });
    const asking = askLoaded((worker) => worker.reportPart(parts.length === 0 ? format : undefined));
    const pieces = await asking.catch((error) => {
      forgetReport();
      throw error;
    });
    if (report.value !== writing) return;
    if (!pieces) return reach("overtaken", writing);
    const part = new Blob(pieces);
    if (part.size === 0) {
      download(`trucks.${format}`, new Blob(parts, { type: format === "csv" ? "text/csv" : "application/json" }));
      return reach("saved", { format, size: written });
    }
    parts.push(part);
    written += part.size;
  }
}

export const cancelReport = () => report.value && reach("cancelled", report.value);

export function forgetReport() {
  report.value = undefined;
}
