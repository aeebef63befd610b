import { source } from "../../state/input/current";
import { summary } from "../../state/solver/solution";
import { restartedSource } from "../../state/solver/solving";

function notices() {
  if (!summary.value) return [];
  const { tank, notices } = summary.value;
  const answerFiles = (source.value.answers ?? []).map(({ name, number }) => {
    return `the number in ${name}, ${number}, ${number === String(tank) ? "agrees" : `is wrong: the answer is ${tank}`}`;
  });
  const restart =
    restartedSource.value === source.value ? ["the solver stopped unexpectedly, and was started again"] : [];
  return [...notices, ...answerFiles, ...restart];
}

/** What the user should know beside the answer. */
export const Notices = () => (
  <ul class="notices" aria-live="polite">
    {notices().map((notice) => (
      <li>{notice}</li>
    ))}
  </ul>
);
