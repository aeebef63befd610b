// Renders whichever dialog is open, and registers the "?" shortcut for the help.
import type { ComponentChildren } from "preact";
import { openDialog, showHelp } from "../../state/dialogs";
import { ErrorBoundary } from "../common/ErrorBoundary";
import { useShortcuts } from "../common/keys";
import { Dialog } from "./Dialog";
import { ExportDialog } from "./ExportDialog";
import { GenerateDialog } from "./GenerateDialog";
import { HelpDialog } from "./HelpDialog";
import { TestsDialog } from "./TestsDialog";

const DIALOGS = { help: HelpDialog, export: ExportDialog, generate: GenerateDialog, tests: TestsDialog };

const inDialog = (notice: ComponentChildren) => <Dialog heading="Something went wrong">{notice}</Dialog>;

export function Dialogs() {
  useShortcuts({ "?": showHelp });
  const OpenDialog = openDialog.value && DIALOGS[openDialog.value];
  return (
    OpenDialog && (
      <ErrorBoundary name="This dialog" frame={inDialog} key={openDialog.value}>
        <OpenDialog />
      </ErrorBoundary>
    )
  );
}
