// What the dialogs share: a modal frame with a heading, and a row of buttons at its end.
import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { closeDialog } from "../../state/dialogs";
import { Button } from "../common/controls";
import { useModal } from "../common/hooks";
import "./dialogs.css";

type Props = {
  heading: string;
  class?: string;
  /** Puts the focus on the heading instead of the first control, so that a long text is read from its start. */
  focusHeading?: boolean;
  /** The button that does the dialog's work. Beside it, Close is called Cancel. */
  action?: ComponentChildren;
  /** A button that stands before Close. */
  otherButton?: ComponentChildren;
  children: ComponentChildren;
};

export function Dialog({ heading, class: className, focusHeading, action, otherButton, children }: Props) {
  const headingId = useId();
  return (
    <dialog class={className} aria-labelledby={headingId} {...useModal(closeDialog)}>
      <h2 id={headingId} {...(focusHeading && { tabIndex: -1, autofocus: true })}>
        {heading}
      </h2>
      {children}
      <div class="controls dialog-buttons">
        {otherButton}
        <Button onClick={closeDialog}>{action ? "Cancel" : "Close"}</Button>
        {action}
      </div>
    </dialog>
  );
}
