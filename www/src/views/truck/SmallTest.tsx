// Shows the small input that "Copy this truck as a test" made, with its answer. The user can open it here, or copy it
// by hand if the browser refused access to the clipboard.
import { useRef } from "preact/hooks";
import { openInput } from "../../state/input/history";
import { smallTest } from "../../state/picture/truck";
import { sentence } from "../../text/numbers";
import { LinkButton } from "../common/controls";
import { scrollIntoView, useAfterRender } from "../common/hooks";
import { TextToCopy } from "../common/TextToCopy";

export function SmallTest() {
  const test = smallTest.value;
  const container = useRef<HTMLDivElement>(null);
  useAfterRender(() => {
    if (test) scrollIntoView(container.current);
  });
  const outcome = test?.copied
    ? "The test is on your clipboard."
    : "The browser did not let the page copy the test, so copy it from here.";
  return (
    <div id="small-test" aria-live="polite" ref={container}>
      {test && [
        <p>
          {sentence`${outcome} This test has only this truck and its cities. Its answer is ${test.answer}. `}
          <LinkButton onClick={() => openInput({ text: test.text, isExample: true })}>Open it here</LinkButton>
        </p>,
        test.copied ? (
          <pre tabIndex={0} role="group" aria-label="The test" translate={false}>
            {test.text}
          </pre>
        ) : (
          <TextToCopy key={test} text={test.text} />
        ),
      ]}
    </div>
  );
}
