// Shows the lesson's methods side by side, with advice under them.
import type { ComponentChildren } from "preact";
import "./recap.css";

export type Method = {
  title: string;
  idea: ComponentChildren;
  time: ComponentChildren;
  memory: ComponentChildren;
  /** The number of steps on the largest input, in words. */
  steps: ComponentChildren;
  passes: boolean;
};

const drawMethod = ({ title, idea, time, memory, steps, passes }: Method) => (
  <section>
    <h3>{title}</h3>
    <p>{idea}</p>
    <p>Time: {time}</p>
    <p>Memory: {memory}</p>
    <p class={passes ? "outcome" : "outcome bad"}>
      {passes ? "✓ It passes" : "✕ It is too slow"}: {steps}.
    </p>
  </section>
);

export const drawRecap = (methods: Method[], answerByQuestion: Record<string, string>) => (
  <div class="recap">
    <div class="methods">{methods.map(drawMethod)}</div>
    <div class="advice">
      {Object.entries(answerByQuestion).map(([question, answer]) => (
        <section>
          <h3>{question}</h3>
          <p>{answer}</p>
        </section>
      ))}
    </div>
  </div>
);
