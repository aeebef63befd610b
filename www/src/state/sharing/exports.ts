// Saving the input, the picture or every truck's plan as a file.
import { computed, signal } from "@preact/signals";
import type { Format } from "../../../pkg/trucks.js";
import { download } from "../../export/download";
import { pictureFile } from "../../export/picture-file";
import { drawSlide } from "../../export/slide";
import { embedInput } from "../../storage/formats/web-page";
import { pageHtml } from "../../storage/page-html";
import { fileSize } from "../../text/numbers";
import { source } from "../input/current";
import { dismissMessage, message, showMessage } from "../message";
import { view } from "../picture/road";
import { topRow } from "../picture/scroll";
import { closeUpLeg, openDetail } from "../picture/truck";
import { callWorker } from "../solver/client";
import { callIfLoaded, solution } from "../solver/solution";
import { makeFragment } from "./share";

/** Past the first the user is asked; past the second a browser would fail. */
const [VERY_LARGE, TOO_LARGE] = [50e6, 2e9];

/** How an export of every plan stands. Its `size` in bytes is an estimate until it is saved. */
export type ReportProgress = {
  stage: "asking" | "tooLarge" | "writing" | "saved" | "cancelled" | "overtaken";
  format: Format;
  size: number;
  written?: number;
};

export const reportProgress = signal<ReportProgress>();

export const slide = computed(() =>
  drawSlide({
    ...solution.value,
    ...view.value,
    detail: openDetail.value,
    topRow: topRow.value,
    focus: closeUpLeg.value,
  }),
);

export async function exportInput() {
  const input = source.value;
  const given = "file" in input ? input.file : "text" in input ? input.text : undefined;
  const content = "recipe" in input ? await callWorker((worker) => worker.generate(input.recipe)) : given;
  if (content !== undefined) download("trucks-input.txt", new Blob([content], { type: "text/plain" }));
}

/** The whole page as one file, which opens on what is shown now. */
export async function exportPage() {
  const writing = "Writing the web page…";
  showMessage(writing);
  const fragment = await makeFragment();
  if (message.value?.words === writing) dismissMessage();
  if (fragment === undefined) return;
  if (!fragment) return showMessage("This input cannot go in a web page: it is too large, or cannot be read.");
  const file = new Blob([embedInput(pageHtml(), fragment)], { type: "text/html" });
  download("trucks.html", file);
  showMessage(`Saved trucks.html, ${fileSize(file.size)}. It opens in any browser, offline too.`);
}

export async function exportPicture(format: "svg" | "png") {
  if (slide.value) download(`trucks.${format}`, await pictureFile(slide.value, format));
}

function reach(stage: ReportProgress["stage"], progress: Omit<ReportProgress, "stage">) {
  reportProgress.value = { ...progress, stage };
  return reportProgress.value;
}

/** Exports every plan, unless the file would be so large that the user should know first. */
export async function exportReport(format: Format) {
  const size = await callIfLoaded((worker) => worker.reportSize(format));
  if (size === undefined) return;
  if (size <= VERY_LARGE) return writeReport(format, size);
  reach(size > TOO_LARGE ? "tooLarge" : "asking", { format, size });
}

/** Makes a report a part at a time. It stops when anything else changes the report, or the input changes. */
export async function writeReport(format: Format, size: number) {
  const parts: Blob[] = [];
  for (let written = 0; ; ) {
    const writing = reach("writing", { format, size, written });
    const asking = callIfLoaded((worker) => worker.reportPart(parts.length === 0 ? format : undefined));
    const pieces = await asking.catch((error) => {
      forgetReport();
      throw error;
    });
    if (reportProgress.value !== writing) return;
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

export const cancelReport = () => reportProgress.value && reach("cancelled", reportProgress.value);

export function forgetReport() {
  reportProgress.value = undefined;
}
