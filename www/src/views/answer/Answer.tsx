// The card at the top of the page. It shows the minimum tank and why it is that large, or else why there is no answer.
// It also holds "Try a tank".
import { useFixedHeight } from "../common/fixed-height";
import { PasteAndOpen } from "../input/PasteAndOpen";
import { Diagnosis } from "./Diagnosis";
import { Explanation, MinimumTank } from "./Headline";
import { Notices } from "./Notices";
import { Progress } from "./Progress";
import { Refusal } from "./Refusal";
import { TrialVerdict, TryATank } from "./Trial";
import "./answer.css";

export const Answer = () => (
  <section class="card answer" aria-label="Answer" ref={useFixedHeight()}>
    <PasteAndOpen />
    <MinimumTank />
    <div class="why">
      <Explanation />
      <Refusal />
      <Notices />
      <Progress />
    </div>
    <TryATank />
    <TrialVerdict />
    <Diagnosis />
  </section>
);
