// The input and the reports, as downloads.
/** @import { Format } from "../../pkg/trucks.js" */
import { html } from "../dom.js";
import { ask } from "../solver/client.js";
import { askLoaded } from "../state/solving.js";
import { state } from "../state/store.js";

/** @type {(name: string, content: Blob) => void} */
export function download(name, content) {
  const href = URL.createObjectURL(content);
  html("a", { href, download: name }).click();
  // No event tells when the browser has taken it.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function saveInput() {
  const { source } = state;
  const content =
    "recipe" in source
      ? await ask((worker) => worker.generate(source.recipe))
      : "file" in source
        ? source.file
        : source.text;
  if (content !== undefined) download("trucks-input.txt", new Blob([content], { type: "text/plain" }));
}

/**
 * Makes a report a part at a time and saves it, unless it is aborted or the input changes.
 * @type {(format: Format, signal: AbortSignal, onProgress: (bytes: number) => void) => Promise<number | undefined>}
 * @returns Its size, if it was saved.
 */
export async function saveReport(format, signal, onProgress) {
  const parts = [];
  let bytes = 0;
  let part = await askLoaded((worker) => worker.reportPart(format));
  for (; part && !signal.aborted; part = await askLoaded((worker) => worker.reportPart())) {
    if (part.size === 0) {
      download(`trucks.${format}`, new Blob(parts, { type: format === "csv" ? "text/csv" : "application/json" }));
      return bytes;
    }
    parts.push(part);
    bytes += part.size;
    onProgress(bytes);
  }
}
