// The frame of an exercise, in which the student makes a choice and sees what comes of it.
import type { ComponentChildren } from "preact";
import { LinkButton } from "../../views/common/controls";
import "./exercise.css";

/** The height of the feedback under an exercise, in the units of a picture. The drawing gets the rest of the room. */
export const FEEDBACK_HEIGHT = 76;

type Props = {
  /** The drawing and the choices. Every choice is a button. */
  children: ComponentChildren;
  /** What came of the latest choice, or an invitation to make one. */
  feedback: ComponentChildren;
  /** Whether the student has found the answer, or has asked for it. */
  isSolved: boolean;
  onShowMe: () => void;
};

export const Exercise = ({ children, feedback, isSolved, onShowMe }: Props) => (
  <div class="exercise">
    <div role="group" aria-label="Your turn">
      {children}
    </div>
    <div class={isSolved ? "feedback solved" : "feedback"}>
      <output aria-label="Feedback">{feedback}</output>
      <LinkButton onClick={onShowMe}>Show me</LinkButton>
    </div>
  </div>
);
