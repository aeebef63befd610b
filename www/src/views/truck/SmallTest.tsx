import { useRef } from "preact/hooks";
import { openInput } from "../../state/input/history";
import { smallTest } from "../../state/picture/truck";
import { sentence } from "../../text/numbers";
import { Link } from "../common/controls";
import { reveal, useDrawn } from "../common/hooks";

/** What "Copy this truck as a test" has copied. */
export function SmallTest() {
  const [test, box] = [smallTest.value, useRef<HTMLDivElement>(null)];
  useDrawn(() => test && reveal(box.current));
  const outcome = test?.copied ? "Copied." : "The browser refused the clipboard, so copy it from here.";
  return (
    <div id="small-test" aria-live="polite" ref={box}>
      {test && [
        <p>
          {sentence`${outcome} This test has only this truck and its cities, and its answer is ${test.answer}. `}
          <Link onClick={() => openInput({ text: test.text, isExample: true })}>Open it here</Link>
        </p>,
        <pre tabIndex={0} role="group" aria-label="The test">
          {test.text}
        </pre>,
      ]}
    </div>
  );
}
