// What the page offers for a test that a judge has cut off, under the error that refuses it.
import type { CutOffAdvice } from "../../../pkg/trucks.js";
import { showProgramTests } from "../../state/dialogs";
import { openInput } from "../../state/input/history";
import { count, sentence } from "../../text/numbers";
import { Button } from "../common/controls";

export const TestProgramButton = () => (
  <Button aria-haspopup="dialog" onClick={showProgramTests}>
    Test your program
  </Button>
);

export const CutOff = ({ aboutOutput, wholePart }: CutOffAdvice) => (
  <div class="cut-off">
    {aboutOutput && <p>{aboutOutput}</p>}
    {wholePart && (
      <div class="controls">
        <Button onClick={() => openInput({ text: wholePart.text })}>
          {sentence`Use the ${count(wholePart.trucks, "whole truck")}`}
        </Button>
        <p class="quiet">That is a different test. Its answer may differ, so the log's output does not apply to it.</p>
      </div>
    )}
    <div class="controls">
      <TestProgramButton />
      <p class="quiet">Its short tests may show the same bug, on an input that you can follow by hand.</p>
    </div>
  </div>
);
