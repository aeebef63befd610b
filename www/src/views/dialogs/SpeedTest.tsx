// The last part of "Test your program": a full-size input to time a program on, and the arithmetic of the memory limit.
import type { Ref } from "preact";
import { showLessonStep } from "../../state/dialogs";
import { downloadSpeedTest, speedTestAnswer } from "../../state/input/program-tests";
import type { Chapter } from "../../storage/formats/view-state";
import { sentence } from "../../text/numbers";
import { Button, LinkButton } from "../common/controls";

const TABLE_CELLS = 401 ** 3;
const mebibytes = (bytesPerCell: number) => Math.round((TABLE_CELLS * bytesPerCell) / 2 ** 20);

const lessonLink = (chapter: Chapter, step: string, words: string) => (
  <li>
    <LinkButton onClick={() => showLessonStep(chapter, step)}>{words}</LinkButton>
  </li>
);

export const SpeedTest = ({ groupRef }: { groupRef: Ref<HTMLDivElement> }) => (
  <div class="speed-test" role="group" aria-labelledby="speed-test-name" tabIndex={-1} ref={groupRef}>
    <h3 id="speed-test-name">Speed test</h3>
    <p>
      {sentence`This input has 400 cities and ${250_000} trucks. It is slow for a program that makes a binary search for every truck. It is also slow for one that searches only when the tank so far is too small, if it does not shuffle the trucks. The answer is ${speedTestAnswer.value}.`}
    </p>
    <div class="controls">
      <Button onClick={downloadSpeedTest}>Download the speed test</Button>
    </div>
    <p>
      <b>Time.</b> The judge allows 2 seconds. Build your program with optimisation (<code>-O2</code> in C++), and time
      it:
    </p>
    <dl class="labelled-rows">
      <dt>Windows PowerShell</dt>
      <dd>
        <code>{'Measure-Command { cmd /c "program.exe < speed-test.txt" | Out-Host }'}</code>
      </dd>
      <dt>Linux or macOS</dt>
      <dd>
        <code>{"time ./program < speed-test.txt"}</code>
      </dd>
    </dl>
    <p>
      <b>Memory.</b>
      {sentence` The judge allows 256 MiB, and counts all of an array, even the part that you never use. ${<code>long long d[401][401][401]</code>} has 401³ cells of 8 bytes, which is ${mebibytes(8)} MiB. With ${<code>int</code>} it is ${mebibytes(4)} MiB, which leaves almost nothing. Keep the table of one start city at a time.`}
    </p>
    <p>The lesson explains each case:</p>
    <ul>
      {lessonLink("slow", "cost", "Why a search for every truck is too slow")}
      {lessonLink("shuffle", "mistake", "Why the trucks must be shuffled")}
      {lessonLink("table", "mistake", "How to keep the table small")}
    </ul>
  </div>
);
