// The actions of the Export dialog. They save the input, the whole page, the picture or every truck's plan as a file.
import { computed, signal } from "@preact/signals";
import type { Format } from "../../../pkg/trucks.js";
import { download } from "../../export/download";
import { pictureFile } from "../../export/picture-file";
import { drawSlide } from "../../export/slide";
import { embedInput } from "../../storage/formats/web-page";
import { pageHtml } from "../../storage/page-html";
import { fileSize } from "../../text/numbers";
import type { InputSource } from "../../worker/sources";
import { source } from "../input/current";
import { dismissMessage, message, showMessage } from "../message";
import { view } from "../picture/road";
import { topRow } from "../picture/scroll";
import { closeUpLeg, openDetail } from "../picture/truck";
import { callWorker } from "../solver/client";
import { callIfLoaded, solution } from "../solver/solution";
import { makeFragment } from "./share";

/** The page asks before it writes a report of more bytes than this. */
const LARGE_REPORT_BYTES = 50e6;
/** A browser would fail on a report of more bytes than this. */
const MAX_REPORT_BYTES = 2e9;

/** The progress of a report, which is a CSV or JSON file with every truck's plan. */
export type ReportProgress = {
  /** "overtaken" means that the input changed before the report was complete. */
  stage: "asking" | "tooLarge" | "writing" | "saved" | "cancelled" | "overtaken";
  format: Format;
  /** In bytes. This is an estimate until the report is saved. */
  size: number;
  written?: number;
};

export const reportProgress = signal<ReportProgress>();

/** The picture as it is exported and printed. */
export const slide = computed(() =>
  drawSlide({
    ...solution.value,
    ...view.value,
    detail: openDetail.value,
    topRow: topRow.value,
    focus: closeUpLeg.value,
  }),
);

async function contentOf(input: InputSource) {
  if ("recipe" in input) return callWorker((worker) => worker.generate(input.recipe));
  return "file" in input ? input.file : input.text;
}

export async function exportInput() {
  const content = await contentOf(source.value);
  if (content !== undefined) download("trucks-input.txt", new Blob([content], { type: "text/plain" }));
}

/** Saves the whole page as one file, which opens on what is shown now. */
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

/** Writes a report, unless the file would be so large that the user should be told first. */
export async function exportReport(format: Format) {
  const size = await callIfLoaded((worker) => worker.reportSize(format));
  if (size === undefined) return;
  if (size <= LARGE_REPORT_BYTES) return writeReport(format, size);
  reportProgress.value = { stage: size > MAX_REPORT_BYTES ? "tooLarge" : "asking", format, size };
}

async function fetchReportPart(format: Format, isFirst: boolean) {
  try {
    const pieces = await callIfLoaded((worker) => worker.reportPart(isFirst ? format : undefined));
    return pieces && new Blob(pieces);
  } catch (error) {
    forgetReport();
    throw error;
  }
}

/** Fetches a report from the worker one part at a time, and then saves it. */
export async function writeReport(format: Format, size: number) {
  const parts: Blob[] = [];
  let written = 0;
  while (true) {
    const progress: ReportProgress = { stage: "writing", format, size, written };
    reportProgress.value = progress;
    const part = await fetchReportPart(format, parts.length === 0);
    // The user has cancelled, closed the dialog or started another report.
    if (reportProgress.value !== progress) return;
    if (!part) {
      reportProgress.value = { ...progress, stage: "overtaken" };
      return;
    }
    if (part.size === 0) break;
    parts.push(part);
    written += part.size;
  }
  download(`trucks.${format}`, new Blob(parts, { type: format === "csv" ? "text/csv" : "application/json" }));
  reportProgress.value = { stage: "saved", format, size: written };
}

export function cancelReport() {
  if (reportProgress.value) reportProgress.value = { ...reportProgress.value, stage: "cancelled" };
}

export function forgetReport() {
  reportProgress.value = undefined;
}
