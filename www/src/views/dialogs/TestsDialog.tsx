// The dialog "Test your program". For each test, the student copies the input, runs their own program on it, and types
// its output. The tests, the verdicts and the diagnosis all come from Rust.
import { useSignal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { clearOutputs, programTests, results } from "../../state/input/program-tests";
import { Button, LinkButton } from "../common/controls";
import { Dialog } from "./Dialog";
import { type CopyResult, ProgramTest } from "./ProgramTest";
import { SpeedTest } from "./SpeedTest";
import "./tests.css";

export function TestsDialog() {
  const lastCopy = useSignal<CopyResult>();
  const speedTest = useRef<HTMLDivElement>(null);
  function goToSpeedTest() {
    speedTest.current?.focus({ preventScroll: true });
    speedTest.current?.scrollIntoView();
  }
  return (
    <Dialog
      heading="Test your program"
      class="tests"
      focusHeading
      otherButton={<Button onClick={clearOutputs}>Clear the outputs</Button>}
    >
      <div class="test-list">
        <p>Copy a test, run your program on it, and enter what it prints. If one is wrong, do the others too.</p>
        <p>
          {"Does the judge say “Time limit exceeded” or “Memory limit exceeded”? "}
          <LinkButton onClick={goToSpeedTest}>Go to the speed test</LinkButton>
        </p>
        <ol>
          {programTests.value.map((test, index) => (
            <ProgramTest {...test} index={index} lastCopy={lastCopy} />
          ))}
        </ol>
        <SpeedTest groupRef={speedTest} />
      </div>
      <div class="test-diagnosis" tabIndex={0}>
        <label for="diagnosis">Diagnosis</label> <output id="diagnosis">{results.value?.diagnosis}</output>{" "}
        {results.value?.suggestsSpeedTest && <LinkButton onClick={goToSpeedTest}>Go to the speed test</LinkButton>}
      </div>
    </Dialog>
  );
}
