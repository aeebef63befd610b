// The actions of the Export dialog. They save the input, the whole page, the picture or every truck's plan as a file.
import { computed, signal } from "@preact/signals";
import type { Format } from "../../../pkg/trucks.js";
import { download, mayBlockDownloads } from "../../export/download";
import { pictureFile } from "../../export/picture-file";
import { previewHtml } from "../../export/preview";
import { drawSlide } from "../../export/slide";
import { embedInput } from "../../storage/formats/web-page";
import { pageHtml } from "../../storage/page-html";
import { fileSize } from "../../text/numbers";
import type { InputSource } from "../../worker/sources";
import { source } from "../current/shown-input";
import { callIfLoaded, isLoaded, solution, summary, waitForPendingInput } from "../current/solution";
import { showMessage } from "../message";
import { listOptions } from "../picture/list";
import { view } from "../picture/road";
import { topRow } from "../picture/scroll";
import { closeUpLeg, openDetail } from "../picture/truck";
import { callWorker } from "../solver/client";
import { makeFragment } from "./share";

/** The page asks before it writes a report of more bytes than this. */
const LARGE_REPORT_BYTES = 50e6;
/** A browser would fail on a report of more bytes than this. */
const MAX_REPORT_BYTES = 2e9;

const INPUT_CHANGED = "The input changed, so nothing was saved.";
const NOT_SOLVED = "The input is not solved yet, so nothing was saved.";

/** The progress of a report, which is a CSV or JSON file with every truck's plan. `size` is an estimate, in bytes. */
export type ReportProgress = { stage: "asking" | "writing"; format: Format; size: number; written?: number };

export const reportProgress = signal<ReportProgress>();

/** What the Export dialog says about its last export. It is undefined before the first, and once the dialog closes. */
export const dialogMessage = signal<string>();

/** The picture as it is exported and printed. */
export const slide = computed(() =>
  drawSlide({
    ...solution.value,
    ...view.value,
    listOptions: listOptions.value,
    detail: openDetail.value,
    topRow: topRow.value,
    focus: closeUpLeg.value,
  }),
);

/** The dialog covers the page's message, so an export that it started is reported there for as long as it is open. */
function tell(words: string) {
  if (dialogMessage.value === undefined) showMessage(words);
  else dialogMessage.value = words;
}

/** Saves a file, and returns what to tell the user. It returns undefined if there is nothing to tell. */
type Save = () => Promise<string | undefined>;

export async function runExport(save: Save) {
  try {
    const result = await save();
    if (result) tell(result);
  } catch (error) {
    console.error(error);
    tell(`That did not work, so nothing was saved: ${error instanceof Error ? error.message : error}`);
  }
}

export function exportFromDialog(save: Save) {
  dialogMessage.value = "";
  return runExport(save);
}

function saveFile(name: string, file: Blob, note = "") {
  download(name, file);
  const described = `${name}, ${fileSize(file.size)}`;
  if (!mayBlockDownloads()) return `Saved ${described}. ${note}`.trim();
  return `Made ${described}. This page is inside another page, which may block the download. If no file arrives, open this page in a tab of its own.`;
}

async function contentOf(input: InputSource) {
  if ("recipe" in input) return callWorker((worker) => worker.generate(input.recipe));
  return "file" in input ? input.file : input.text;
}

export async function saveInput() {
  const content = await contentOf(source.value);
  if (content === undefined) return INPUT_CHANGED;
  return saveFile("trucks-input.txt", new Blob([content], { type: "text/plain" }));
}

/** An input that is refused has no preview, even if the page still shows the picture of an earlier input. */
function currentPreview() {
  if (isLoaded.value && summary.value && slide.value) return previewHtml(summary.value, slide.value);
}

/** Saves the whole page as one file, which opens on what is shown now. */
export async function savePage() {
  tell("Writing the web page…");
  await waitForPendingInput();
  const fragment = await makeFragment();
  if (fragment === undefined) return INPUT_CHANGED;
  if (!fragment) return "This input cannot go in a web page. It is too large, or it cannot be read.";
  const preview = currentPreview();
  const file = new Blob([embedInput(pageHtml(), fragment, preview)], { type: "text/html" });
  const previewNote = preview ? "Where scripts cannot run, it shows only the answer and the picture." : "";
  return saveFile("trucks.html", file, `It opens in a recent browser, offline too. ${previewNote}`);
}

export async function savePicture(format: "svg" | "png") {
  if (!slide.value) return NOT_SOLVED;
  return saveFile(`trucks.${format}`, await pictureFile(slide.value, format));
}

/** Writes a report, unless the file would be so large that the user should be told first. */
export async function saveReport(format: Format) {
  const size = await callIfLoaded((worker) => worker.reportSize(format));
  if (size === undefined) return NOT_SOLVED;
  if (size <= LARGE_REPORT_BYTES) return writeReport(format, size);
  if (size > MAX_REPORT_BYTES) {
    return `This file would be about ${fileSize(size)}, too large for a browser. Save the input, and run: trucks --format ${format}`;
  }
  reportProgress.value = { stage: "asking", format, size };
}

async function fetchReportPart(format: Format, isFirst: boolean) {
  try {
    const pieces = await callIfLoaded((worker) => worker.reportPart(isFirst ? format : undefined));
    return pieces && new Blob(pieces);
  } catch (error) {
    reportProgress.value = undefined;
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
    reportProgress.value = undefined;
    if (!part) return INPUT_CHANGED;
    if (part.size === 0) break;
    parts.push(part);
    written += part.size;
  }
  return saveFile(`trucks.${format}`, new Blob(parts, { type: format === "csv" ? "text/csv" : "application/json" }));
}

export function cancelReport() {
  reportProgress.value = undefined;
  tell("Cancelled.");
}

/** Stops a report that is being written, and clears what the dialog says. This runs when the dialog closes. */
export function resetExportDialog() {
  reportProgress.value = undefined;
  dialogMessage.value = undefined;
}
