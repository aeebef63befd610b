// The dialog "Test your program". For each test, the student copies the input, runs their own program on it, and types
// its output. The tests, the verdicts and the advice all come from Rust.
import { useSignal } from "@preact/signals";
import { useId } from "preact/hooks";
import type { ListedTest, OutputCheck } from "../../../pkg/trucks.js";
import { showTestInPicture } from "../../state/dialogs";
import { outputChecks, outputs, programTests, setOutput } from "../../state/input/program-tests";
import { sentence } from "../../text/numbers";
import { copyText } from "../../util/clipboard";
import { Button } from "../common/controls";
import { afterRender } from "../common/hooks";
import { keyHandler } from "../common/keys";
import { TextToCopy } from "../common/TextToCopy";
import { laneList } from "../road/Lanes";
import { Dialog } from "./Dialog";
import "./tests.css";

function describeCheck(check: OutputCheck) {
  if (check.verdict === "right") return <b>✓ Right.</b>;
  if (check.verdict === "notANumber") return check.advice;
  return [<b>{sentence`✗ Wrong. The answer is ${check.answer}.`}</b>, ` ${check.advice}`];
}

function showInPicture(text: string, output: string) {
  showTestInPicture(text, output);
  // The closing dialog gives the focus back to its button, which on a phone is far below the picture.
  afterRender(() => {
    laneList.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  });
}

function Test({ aim, text, index }: ListedTest & { index: number }) {
  const isCopied = useSignal<boolean>();
  const verdictId = useId();
  const output = outputs.value[index]?.text ?? "";
  const check = outputChecks.value[index];
  const finish = () => setOutput(index, outputs.value[index]?.text ?? "", { isFinished: true });

  async function handleCopy() {
    isCopied.value = await copyText(text);
  }

  function handleInput({ currentTarget, inputType }: InputEvent & { currentTarget: HTMLInputElement }) {
    setOutput(index, currentTarget.value, { isFinished: inputType === "insertFromPaste" });
  }

  return (
    <li data-test={index + 1} data-verdict={check?.verdict === "notANumber" ? undefined : check?.verdict}>
      <h3>{`${index + 1}. ${aim}`}</h3>
      {isCopied.value === false ? (
        <TextToCopy text={text} />
      ) : (
        <pre tabIndex={0} role="group" aria-label={`Test ${index + 1}`}>
          {text}
        </pre>
      )}
      <div class="test-steps">
        <div class="controls">
          <Button onClick={handleCopy}>{`Copy test ${index + 1}`}</Button>
          <span class="quiet" aria-live="polite">
            {isCopied.value && "Copied."}
            {isCopied.value === false && "The browser did not allow that. Copy the selected text."}
          </span>
        </div>
        <label>
          <span class="caption">Your program's output</span>
          {/* A numeric keypad would lack the minus sign of an overflow, and the Enter key. */}
          <input
            type="text"
            autocomplete="off"
            enterkeyhint="done"
            value={output}
            aria-invalid={check?.verdict === "notANumber"}
            aria-describedby={verdictId}
            onInput={handleInput}
            onBlur={finish}
            onKeyDown={keyHandler({ Enter: finish })}
          />
        </label>
        <p id={verdictId} class="test-verdict" aria-live="polite">
          {check && describeCheck(check)}
        </p>
        {check?.verdict === "wrong" && (
          <Button onClick={() => showInPicture(text, output)}>Show it in the picture</Button>
        )}
      </div>
    </li>
  );
}

const AllRightNote = () => (
  <div class="all-right">
    <p>
      <b>All tests are right.</b> That does not show whether your program is fast enough, or small enough in memory,
      with 250 000 trucks. This project's command tests both, and about a thousand more inputs. It needs Rust. In the
      project's folder, type:
    </p>
    <pre>{"cargo install --path .\ntrucks stress yours.cpp"}</pre>
  </div>
);

export const TestsDialog = () => (
  <Dialog heading="Test your program" class="tests" focusHeading>
    <p>
      Copy a test, run your program on it, and type what it prints. If one is wrong, try the next ones too: each gives
      another hint.
    </p>
    <ol>
      {programTests.value.map((test, index) => (
        <Test {...test} index={index} />
      ))}
    </ol>
    <div aria-live="polite">{outputChecks.value.every((check) => check?.verdict === "right") && <AllRightNote />}</div>
  </Dialog>
);
