// Shows the small input that "Copy this truck as a test" made, with its answer. The user can open it here, or copy it
// by hand if the browser refused access to the clipboard.
import { useRef } from "preact/hooks";
import { openInput } from "../../state/input/history";
import { smallTest } from "../../state/picture/truck";
import { sentence } from "../../text/numbers";
import { LinkButton } from "../common/controls";
import { scrollIntoView, useAfterRender } from "../common/hooks";

export function SmallTest() {
  const test = smallTest.value;
  const container = useRef<HTMLDivElement>(null);
  useAfterRender(() => {
    if (test) scrollIntoView(container.current);
  });
  const outcome = test?.copied ? "Copied." : "The browser refused the clipboard, so copy it from here.";
  return (
    <div id="small-test" aria-live="polite" ref={container}>
      {test && [
        <p>
          {sentence`${outcome} This test has only this truck and its cities, and its answer is ${test.answer}. `}
          <LinkButton onClick={() => openInput({ text: test.text, isExample: true })}>Open it here</LinkButton>
        </p>,
        <pre tabIndex={0} role="group" aria-label="The test">
          {test.text}
        </pre>,
      ]}
    </div>
  );
}
