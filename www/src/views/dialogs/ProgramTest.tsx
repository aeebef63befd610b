// One test of "Test your program": its input, the field for the program's output, and the verdict on that.
import type { Signal } from "@preact/signals";
import { useEffect, useId, useRef } from "preact/hooks";
import type { ListedTest, OutputCheck } from "../../../pkg/trucks.js";
import { showTestInPicture } from "../../state/dialogs";
import { downloadTest, lastEntered, outputs, results, setOutput } from "../../state/input/program-tests";
import { sentence } from "../../text/numbers";
import { copyText } from "../../util/clipboard";
import { Button, LinkButton } from "../common/controls";
import { afterRender } from "../common/hooks";
import { keyHandler } from "../common/keys";
import { TextToCopy } from "../common/TextToCopy";
import { laneList } from "../road/Lanes";

/** A longer test is offered as a file too, because a terminal may not take a long line or a long paste. */
const MAX_PASTED_LENGTH = 250;
const COPIED_NOTE_MS = 3000;

/** Which test the student tried to copy last, and whether the browser allowed it. */
export type CopyResult = { index: number; isCopied: boolean };

function describeCheck(check?: OutputCheck) {
  if (check?.verdict === "right") return <b>✓ Right.</b>;
  if (check?.verdict === "notANumber") return "This has no number. Enter the output, or the message of a crash.";
  if (check?.verdict === "wrong")
    return [<b>{sentence`✗ Wrong. The answer is ${check.answer}.`}</b>, ` ${check.cause ?? ""}`];
}

function showInPicture(text: string, tank?: string) {
  showTestInPicture(text, tank);
  // The closing dialog gives the focus back to its button, which on a phone is far below the picture.
  afterRender(() => {
    laneList.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  });
}

type Props = ListedTest & { index: number; lastCopy: Signal<CopyResult | undefined> };

export function ProgramTest({ aim, text, index, lastCopy }: Props) {
  const number = index + 1;
  const verdictId = useId();
  const item = useRef<HTMLLIElement>(null);
  const check = results.value?.checks[index];
  const isCopied = lastCopy.value?.index === index ? lastCopy.value.isCopied : undefined;

  // The dialog opens again where the student left it. This runs after the dialog has given the focus to its heading.
  useEffect(() => {
    if (lastEntered.peek()?.index !== index) return;
    item.current?.focus({ preventScroll: true });
    item.current?.scrollIntoView();
  }, [index]);

  async function handleCopy() {
    const result = { index, isCopied: await copyText(text) };
    lastCopy.value = result;
    setTimeout(() => {
      if (result.isCopied && lastCopy.value === result) lastCopy.value = undefined;
    }, COPIED_NOTE_MS);
  }

  function handleInput({ currentTarget, inputType }: InputEvent & { currentTarget: HTMLInputElement }) {
    setOutput(index, currentTarget.value, { isFinished: inputType === "insertFromPaste" });
  }

  function finish() {
    if (lastEntered.value?.index === index) setOutput(index, outputs.value[index], { isFinished: true });
  }

  function handleShow(tank?: string) {
    setOutput(index, outputs.value[index], { isFinished: true });
    showInPicture(text, tank);
  }

  const verdict = check?.verdict === "right" || check?.verdict === "wrong" ? check.verdict : undefined;
  return (
    <li data-test={number} data-verdict={verdict} tabIndex={-1} ref={item}>
      <h3>{`${number}. ${aim}`}</h3>
      {isCopied === false ? (
        <TextToCopy text={text} />
      ) : (
        <pre tabIndex={0} role="group" aria-label={`Test ${number}`}>
          {text}
        </pre>
      )}
      <div class="test-steps">
        <div class="controls">
          <Button onClick={handleCopy}>{`Copy test ${number}`}</Button>
          {text.length > MAX_PASTED_LENGTH && <Button onClick={() => downloadTest(index)}>Save as a file</Button>}
          <span class="quiet" aria-live="polite">
            {isCopied && "Copied."}
            {isCopied === false && "Copy the selected text."}
          </span>
        </div>
        <label>
          <span class="caption">Your program's output</span>
          {/* A numeric keypad would lack the minus sign of an overflow, and the Enter key. */}
          <input
            type="text"
            autocomplete="off"
            enterkeyhint="done"
            value={outputs.value[index]}
            aria-invalid={check?.verdict === "notANumber"}
            aria-describedby={verdictId}
            onInput={handleInput}
            onBlur={finish}
            onKeyDown={keyHandler({ Enter: finish })}
          />
        </label>
        <div class="test-verdict">
          <p id={verdictId} aria-live="polite">
            {describeCheck(check)}
          </p>
          {check?.verdict === "wrong" && (
            <LinkButton onClick={() => handleShow(check.tank)}>Show it in the picture</LinkButton>
          )}
        </div>
      </div>
    </li>
  );
}
