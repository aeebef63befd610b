// The frame of an exercise, in which the student makes a choice and sees what comes of it.
import { type Signal, signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { LinkButton } from "../../views/common/controls";
import { useWindowEvents } from "../../views/common/hooks";
import { isWithin, keyHandler } from "../../views/common/keys";
import { Named } from "../../views/common/Named";
import { inEms } from "../pictures/svg";
import "./exercise.css";

/** The height of the feedback under an exercise's drawing, in the units of a picture. */
export const FEEDBACK_HEIGHT = 72;

const progress = new WeakMap<object, Signal>();

/** Returns what the student has done in an exercise. It lasts as long as the numbers that describe the exercise. */
export function progressIn<T>(exercise: object, initial: T): Signal<T> {
  if (!progress.has(exercise)) progress.set(exercise, signal(initial));
  return progress.get(exercise) as Signal<T>;
}

/** `children` has the drawing and the choices, which are buttons. */
type Props = { children: ComponentChildren; feedback: ComponentChildren; isSolved: boolean; onShowMe: () => void };

export function Exercise({ children, feedback, isSolved, onShowMe }: Props) {
  const group = useRef<HTMLDivElement>(null);
  const focusChoice = (direction: number) => () => {
    const choices = [...(group.current?.querySelectorAll("button") ?? [])];
    const focused = choices.indexOf(document.activeElement as HTMLButtonElement);
    choices.at(focused < 0 ? 0 : (focused + direction) % choices.length)?.focus();
  };
  // The listener is that of the first render, and another truck may have been chosen since then.
  const latestShowMe = useRef(onShowMe);
  latestShowMe.current = onShowMe;
  const showMe = () => latestShowMe.current();
  useWindowEvents(["keydown"], (event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey) return;
    const arrows = isWithin(event, "input, select, textarea")
      ? {}
      : { ArrowDown: focusChoice(1), ArrowUp: focusChoice(-1) };
    // A clicker's button for a blank screen sends a full stop or a B.
    keyHandler({ ...arrows, ".": showMe, b: showMe, B: showMe })(event);
  });
  return (
    <div class="exercise">
      <Named as="div" role="group" name="Your turn" ref={group}>
        {children}
      </Named>
      <div class={isSolved ? "feedback solved" : "feedback"} style={{ "--height": inEms(FEEDBACK_HEIGHT) }}>
        <p>
          <Named as="output" name="Feedback">
            {[isSolved && "✓ ", feedback]}
          </Named>
          <LinkButton onClick={onShowMe}>Show me</LinkButton>
        </p>
      </div>
    </div>
  );
}
