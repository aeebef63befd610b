// The Export dialog.
/** @import { Format } from "../../pkg/trucks.js" */
import { button, byId, fill, html } from "../dom.js";
import { saveInput, saveReport } from "../export/files.js";
import { savePicture } from "../export/slide.js";
import { askLoaded } from "../state/solving.js";
import { state } from "../state/store.js";
import { fileSize } from "../words.js";

/** Past the first the user is asked; past the second a browser would fail. */
const [VERY_LARGE, TOO_LARGE] = [50e6, 2e9];

let job = new AbortController();

/** @param {import("../dom.js").Child[]} content */
function tell(...content) {
  job.abort();
  fill(byId("export-status"), content);
  byId("export-status").querySelector("button")?.focus();
}

/** @type {(format: Format, size: number) => Promise<void>} */
async function write(format, size) {
  const bar = html("progress", { max: size, "aria-label": "Written" });
  tell(
    "Writing…",
    bar,
    button("Cancel", () => tell("Cancelled.")),
  );
  job = new AbortController();
  const { signal } = job;
  const saved = await saveReport(format, signal, (bytes) => bar.setAttribute("value", String(bytes)));
  if (!signal.aborted)
    tell(saved ? `Saved trucks.${format}, ${fileSize(saved)}.` : "The input changed, so nothing was saved.");
}

/** @param {Format} format */
async function exportReport(format) {
  const size = await askLoaded((worker) => worker.reportSize(format));
  if (size === undefined) return;
  const warning = `This file would be about ${fileSize(size)}`;
  if (size > TOO_LARGE) tell(`${warning}, too large for a browser. Save the input, and run: trucks --format ${format}`);
  else if (size > VERY_LARGE)
    tell(
      `${warning}, which is very large.`,
      button("Save it anyway", () => write(format, size)),
    );
  else write(format, size);
}

export function mountExport() {
  const dialog = byId("export-dialog", HTMLDialogElement);
  byId("export").onclick = () => {
    for (const id of ["svg", "png", "csv", "json"]) byId(`export-${id}`, HTMLButtonElement).disabled = !state.summary;
    dialog.showModal();
  };
  dialog.onclose = () => tell();
  byId("export-svg").onclick = () => savePicture("svg");
  byId("export-png").onclick = () => savePicture("png");
  byId("export-csv").onclick = () => exportReport("csv");
  byId("export-json").onclick = () => exportReport("json");
  byId("export-text").onclick = saveInput;
}
