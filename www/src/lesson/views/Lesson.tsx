// The lesson is a modal dialog that covers the whole page. This file puts its parts together, and lets the user move
// between steps with the keyboard, a presenter's remote control or a swipe.
import { useRef } from "preact/hooks";
import { closeLesson, isLessonOpen } from "../../state/picture/lesson-position";
import { useModal, useMount, useSignalLayoutEffect, useWindowEvents } from "../../views/common/hooks";
import { isInTextField, isWithin, keyHandler } from "../../views/common/keys";
import { Message } from "../../views/common/Message";
import { fetchMissingNumbers, moveBySteps } from "../state";
import { Footer } from "./Footer";
import { useFocusRecovery } from "./focus";
import { Header } from "./Header";
import { LessonErrorBoundary } from "./LessonErrorBoundary";
import { Step } from "./Step";
import { useSwipe } from "./swipe";
import "./lesson.css";
import "./print.css";

const next = () => moveBySteps(1);
const back = () => moveBySteps(-1);

/** Changes the step, unless the focused element uses the key itself. Remote controls send PageDown and PageUp. */
function onKeyDown(event: KeyboardEvent) {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey) return;
  const arrows = isInTextField(event) ? {} : { ArrowRight: next, ArrowLeft: back };
  const onSpace = !isWithin(event, "button, select") && (event.shiftKey ? back : next);
  keyHandler({ ...arrows, PageDown: next, PageUp: back, " ": onSpace })(event);
}

function OpenLesson() {
  useSignalLayoutEffect(fetchMissingNumbers);
  const modal = useModal(closeLesson);
  // Browsers do not let a dialog go full screen, so an element inside it does.
  const screen = useRef<HTMLDivElement>(null);
  const headline = useRef<HTMLHeadingElement>(null);
  const focusHeadline = () => headline.current?.focus({ preventScroll: true });
  useMount(focusHeadline);
  useFocusRecovery(screen, focusHeadline);
  useWindowEvents(["keydown"], (event) => {
    // These keys finish a number, so that a clicker's arrows change the step again.
    if (isWithin(event, "input") && ["Enter", "PageDown", "PageUp"].includes(event.key)) focusHeadline();
    onKeyDown(event);
  });
  /**
   * Moves the focus off a button after a mouse click, so that Space goes to the next step and does not press it again.
   * It runs before the button's own handler, which may replace the element that was clicked.
   */
  function onClick(event: MouseEvent) {
    // A click that comes from the keyboard has a click count of 0.
    const isFromPointer = event.detail > 0;
    if (isFromPointer && isWithin(event, "button")) focusHeadline();
  }
  return (
    <dialog class="lesson" aria-labelledby="lesson-name" {...modal} onClickCapture={onClick}>
      <span id="lesson-name" hidden>
        Lesson
      </span>
      <div class="screen" ref={screen} {...useSwipe(moveBySteps)}>
        <LessonErrorBoundary name="The lesson's header">
          <Header screen={screen} />
        </LessonErrorBoundary>
        <LessonErrorBoundary name="This step">
          <Step headline={headline} />
        </LessonErrorBoundary>
        <LessonErrorBoundary name="The lesson's buttons">
          <Footer />
        </LessonErrorBoundary>
        <Message />
      </div>
    </dialog>
  );
}

export const Lesson = () => isLessonOpen.value && <OpenLesson />;
