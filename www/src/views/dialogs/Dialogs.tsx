// Renders whichever dialog is open, and registers the "?" shortcut for the help.
import { openDialog, showHelp } from "../../state/dialogs";
import { useShortcuts } from "../common/keys";
import { ExportDialog } from "./ExportDialog";
import { GenerateDialog } from "./GenerateDialog";
import { HelpDialog } from "./HelpDialog";

const DIALOGS = { help: HelpDialog, export: ExportDialog, generate: GenerateDialog };

export function Dialogs() {
  useShortcuts({ "?": showHelp });
  const OpenDialog = openDialog.value && DIALOGS[openDialog.value];
  return OpenDialog && <OpenDialog />;
}
