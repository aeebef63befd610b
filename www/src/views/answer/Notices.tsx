// The short notes under the answer: the reader's remarks on the input, whether an answer file that came with the input
// is right, and whether the solver had to be restarted.
import { current, source } from "../../state/current/shown-input";
import { answerFiles, summary } from "../../state/current/solution";

function collectNotices() {
  if (!summary.value) return [];
  const { tank, notices: inputNotices } = summary.value;
  const answerFileNotices = (answerFiles.value ?? []).map(({ name, number }) => {
    const verdict = number === String(tank) ? "That is correct." : `That is wrong. The answer is ${tank}.`;
    return `The file ${name} has the number ${number}. ${verdict}`;
  });
  const wasRestarted = current.value.crashedOn.value === source.value;
  const restartNotices = wasRestarted ? ["The solver stopped unexpectedly, and was started again."] : [];
  return [...inputNotices, ...answerFileNotices, ...restartNotices];
}

export const Notices = () => (
  <ul class="notices" aria-live="polite">
    {collectNotices().map((notice) => (
      <li>{notice}</li>
    ))}
  </ul>
);
