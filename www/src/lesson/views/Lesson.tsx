// The lesson, which covers the page.
import { useRef } from "preact/hooks";
import { closeLesson, isLessonOpen } from "../../state/lesson-position";
import { useModal, useMount, useSignalLayoutEffect, useWindowEvents } from "../../views/common/hooks";
import { isInTextField, isWithin, keyHandler } from "../../views/common/keys";
import { Message } from "../../views/common/Message";
import { fetchMissingNumbers, moveBySteps } from "../state";
import { Footer } from "./Footer";
import { Header } from "./Header";
import { Step } from "./Step";
import { useSwipe } from "./swipe";
import "./lesson.css";

const [next, back] = [() => moveBySteps(1), () => moveBySteps(-1)];

/** A clicker's keys, unless what has the focus has a use for them. */
function pressed(event: KeyboardEvent) {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey) return;
  const arrows = isInTextField(event) ? {} : { ArrowRight: next, ArrowLeft: back };
  keyHandler({ ...arrows, PageDown: next, PageUp: back, " ": !isWithin(event, "button") && next })(event);
}

function OpenLesson() {
  useSignalLayoutEffect(fetchMissingNumbers);
  const modal = useModal(closeLesson);
  // A dialog itself may not go full screen.
  const screen = useRef<HTMLDivElement>(null);
  const headline = useRef<HTMLHeadingElement>(null);
  const takeKeys = () => headline.current?.focus({ preventScroll: true });
  useMount(takeKeys);
  useWindowEvents(["keydown"], pressed);
  /** After a click by mouse, Space should go on, and not press that button again. */
  const clicked = (event: MouseEvent) => event.detail > 0 && isWithin(event, "button") && takeKeys();
  return (
    <dialog class="lesson" aria-label="Lesson" {...modal} onClick={clicked}>
      <div class="screen" ref={screen} {...useSwipe(moveBySteps)}>
        <Header screen={screen} />
        <Step headline={headline} />
        <Footer />
        <Message />
      </div>
    </dialog>
  );
}

export const Lesson = () => isLessonOpen.value && <OpenLesson />;
