// The Export dialog. It saves the whole page, the picture, a report of every truck's plan, or the input. A report can
// be very large, so the dialog also shows its size and its progress. It tells the result of every export.

import { summary } from "../../state/current/solution";
import {
  cancelReport,
  dialogMessage,
  exportFromDialog,
  type ReportProgress,
  reportProgress,
  saveInput,
  savePage,
  savePicture,
  saveReport,
  writeReport,
} from "../../state/sharing/exports";
import { fileSize } from "../../text/numbers";
import { Button } from "../common/controls";
import { Dialog } from "./Dialog";

const focusOnMount = (button: HTMLElement | null) => button?.focus();

/** Returns the text and the controls for the stage that saving a report has reached. */
function reportStatus({ stage, format, size, written }: ReportProgress) {
  const focusedButton = (label: string, onClick: () => void) => (
    <Button key={label} ref={focusOnMount} onClick={onClick}>
      {label}
    </Button>
  );
  const progressBar = <progress max={size} aria-label="Written" {...(written && { value: written })} />;
  if (stage === "writing") return ["Writing…", progressBar, focusedButton("Cancel", cancelReport)];
  return [
    `This file would be about ${fileSize(size)}, which is very large.`,
    focusedButton("Save it anyway", () => exportFromDialog(() => writeReport(format, size))),
  ];
}

type FormatButtonsProps<Format> = { formats: Format[]; onSave: (format: Format) => Promise<string | undefined> };

function FormatButtons<Format extends string>({ formats, onSave }: FormatButtonsProps<Format>) {
  return (
    <div class="controls">
      {formats.map((format) => (
        <Button disabled={!summary.value} onClick={() => exportFromDialog(() => onSave(format))}>
          {format.toUpperCase()}
        </Button>
      ))}
    </div>
  );
}

export const ExportDialog = () => (
  <Dialog heading="Export">
    <div class="labelled-rows">
      <span>Everything, in one file</span>
      <div class="controls">
        <Button onClick={() => exportFromDialog(savePage)}>Web page</Button>
      </div>
      <span>The picture</span>
      <FormatButtons formats={["svg", "png"]} onSave={savePicture} />
      <span>Every truck's plan</span>
      <FormatButtons formats={["csv", "json"]} onSave={saveReport} />
      <span>The input</span>
      <div class="controls">
        <Button onClick={() => exportFromDialog(saveInput)}>Text</Button>
      </div>
    </div>
    <div class="controls" aria-live="polite">
      {reportProgress.value && reportStatus(reportProgress.value)}
    </div>
    <p aria-live="polite">{dialogMessage.value}</p>
  </Dialog>
);
