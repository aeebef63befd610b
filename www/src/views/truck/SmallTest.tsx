import { useRef } from "preact/hooks";
import { openInput } from "../../state/input/history";
import { smallTest } from "../../state/picture/truck";
import { sentence } from "../../text/numbers";
import { LinkButton } from "../common/controls";
import { scrollIntoView, useAfterRender } from "../common/hooks";

/** What "Copy this truck as a test" has copied. */
export function SmallTest() {
  const [test, box] = [smallTest.value, useRef<HTMLDivElement>(null)];
  useAfterRender(() => test && scrollIntoView(box.current));
  const outcome = test?.copied ? "Copied." : "The browser refused the clipboard, so copy it from here.";
  return (
    <div id="small-test" aria-live="polite" ref={box}>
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
