// Catches an error in the views inside it, and shows a notice in their place, so that the rest of the page still works.
import type { ComponentChildren } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { source } from "../../state/current/shown-input";
import { summary } from "../../state/current/solution";
import { detail } from "../../state/picture/truck";
import { Button } from "./controls";
import { useSignalLayoutEffect } from "./hooks";

type Props = {
  /** The subject of the notice's sentence, such as "The answer". */
  name: string;
  /** Reads the signals whose change may remove the error's cause. The views are then drawn again. */
  retryOn?: () => unknown;
  /** Wraps the notice, if it needs a card or a dialog around it to stand in the views' place. */
  frame?: (notice: ComponentChildren) => ComponentChildren;
  children: ComponentChildren;
};

const inputAndOpenTruck = () => [source.value, summary.value, detail.value];

type NoticeProps = Pick<Props, "name" | "retryOn"> & { error: unknown; retry: () => void };

function ErrorNotice({ name, error, retry, retryOn = inputAndOpenTruck }: NoticeProps) {
  let isFirstRun = true;
  useSignalLayoutEffect(() => {
    retryOn();
    if (!isFirstRun) retry();
    isFirstRun = false;
  });
  // The role "alert" is the fixed name of an error in the input, which this is not.
  return (
    <div class="view-error" role="status">
      <p>{`${name} could not be shown, because of an error in this page. Your input is kept.`}</p>
      <code class="excerpt">{String(error)}</code>
      <Button onClick={retry}>Try again</Button>
    </div>
  );
}

export function ErrorBoundary({ children, frame = (notice) => notice, ...noticeProps }: Props) {
  const [error, retry] = useErrorBoundary((caught) => reportError(caught));
  return error ? frame(<ErrorNotice {...noticeProps} error={error} retry={retry} />) : children;
}
