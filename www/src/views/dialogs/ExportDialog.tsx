import {
  cancelReport,
  exportInput,
  exportPage,
  exportPicture,
  exportReport,
  type ReportProgress,
  reportProgress,
  writeReport,
} from "../../state/sharing/exports";
import { summary } from "../../state/solver/solution";
import { fileSize } from "../../text/numbers";
import { Button } from "../common/controls";
import { Close, Dialog } from "./Dialog";

const takeFocus = (button: HTMLElement | null) => button?.focus();

function statusOf({ stage, format, size, written }: ReportProgress) {
  const warning = `This file would be about ${fileSize(size)}`;
  const offer = (words: string, action: () => void) => (
    <Button key={words} ref={takeFocus} onClick={action}>
      {words}
    </Button>
  );
  const bar = <progress max={size} aria-label="Written" {...(written && { value: written })} />;
  return {
    tooLarge: `${warning}, too large for a browser. Save the input, and run: trucks --format ${format}`,
    asking: [`${warning}, which is very large.`, offer("Save it anyway", () => writeReport(format, size))],
    writing: ["Writing…", bar, offer("Cancel", cancelReport)],
    saved: `Saved trucks.${format}, ${fileSize(size)}.`,
    cancelled: "Cancelled.",
    overtaken: "The input changed, so nothing was saved.",
  }[stage];
}

/** A button for each format of something that needs an answer. */
function Formats<Format extends string>({ formats, save }: { formats: Format[]; save: (format: Format) => void }) {
  return (
    <div class="controls">
      {formats.map((format) => (
        <Button disabled={!summary.value} onClick={() => save(format)}>
          {format.toUpperCase()}
        </Button>
      ))}
    </div>
  );
}

export const ExportDialog = () => (
  <Dialog heading="Export">
    <div class="choices">
      <span>All of it, to pass on</span>
      <div class="controls">
        <Button onClick={exportPage}>Web page</Button>
      </div>
      <span>The picture</span>
      <Formats formats={["svg", "png"]} save={exportPicture} />
      <span>Every truck's plan</span>
      <Formats formats={["csv", "json"]} save={exportReport} />
      <span>The input</span>
      <div class="controls">
        <Button onClick={exportInput}>Text</Button>
      </div>
    </div>
    <div class="controls" aria-live="polite">
      {reportProgress.value && statusOf(reportProgress.value)}
    </div>
    <Close />
  </Dialog>
);
