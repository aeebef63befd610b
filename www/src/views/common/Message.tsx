// The bar that reports the result of the user's last action, such as Share. It may offer to save a file instead. The
// element is there even when it is empty, so that screen readers announce what appears in it.
import { dismissMessage, message } from "../../state/message";
import { runExport, saveInput, savePage } from "../../state/sharing/exports";
import { Button } from "./controls";
import { TextToCopy } from "./TextToCopy";

export const Message = () => (
  <div id="message" aria-live="polite">
    {message.value && [
      <span>{message.value.words}</span>,
      message.value.offers.includes("page") && <Button onClick={() => runExport(savePage)}>Save as a web page</Button>,
      message.value.offers.includes("input") && <Button onClick={() => runExport(saveInput)}>Save the file</Button>,
      message.value.textToCopy && <TextToCopy key={message.value} text={message.value.textToCopy} />,
      <Button aria-label="Dismiss" onClick={dismissMessage}>
        ×
      </Button>,
    ]}
  </div>
);
