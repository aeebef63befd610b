import { useFixedHeight } from "../common/fixed-height";
import { PasteAndOpen } from "../input/PasteAndOpen";
import { Diagnosis } from "./Diagnosis";
import { Tank, Why } from "./Headline";
import { Notices } from "./Notices";
import { Progress } from "./Progress";
import { Refusal } from "./Refusal";
import { TryATank, Verdict } from "./Trial";
import "./answer.css";

export const Answer = () => (
  <section class="card answer" aria-label="Answer" ref={useFixedHeight()}>
    <PasteAndOpen />
    <Tank />
    <div class="why">
      <Why />
      <Refusal />
      <Notices />
      <Progress />
    </div>
    <TryATank />
    <Verdict />
    <Diagnosis />
  </section>
);
