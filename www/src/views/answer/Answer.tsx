// The card at the top of the page. It shows the minimum tank and why it is that large, or else why there is no answer.
// It also holds "Try a tank".

import { Named } from "../common/Named";
import { PasteAndOpen } from "../input/PasteAndOpen";
import { Diagnosis } from "./Diagnosis";
import { Explanation, MinimumTank } from "./Headline";
import { Notices } from "./Notices";
import { Progress } from "./Progress";
import { isRefusalAtEditor, Refusal } from "./Refusal";
import { TrialVerdict, TryATank } from "./Trial";
import "./answer.css";

export const Answer = () => (
  <Named as="section" class="card answer" name="Answer">
    <PasteAndOpen />
    <MinimumTank />
    <div class="why">
      <TrialVerdict />
      <Explanation />
      {!isRefusalAtEditor.value && <Refusal />}
    </div>
    <TryATank />
    <div class="remarks">
      <Notices />
      <Progress />
      <Diagnosis />
    </div>
  </Named>
);
