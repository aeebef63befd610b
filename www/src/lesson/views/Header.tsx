// The bar at the top of the lesson: a tab for each chapter, and the buttons Full screen, Share and Close.
import { useSignal } from "@preact/signals";
import type { RefObject } from "preact";
import { closeLesson, lessonPosition } from "../../state/picture/lesson-position";
import { share } from "../../state/sharing/share";
import type { Chapter } from "../../storage/formats/view-state";
import { Button } from "../../views/common/controls";
import { useWindowEvents } from "../../views/common/hooks";
import { openStep } from "../state";
import { CHAPTER_TITLES } from "../steps/chapters";

/** `screen` is the element that goes full screen. */
type Props = { screen: RefObject<HTMLElement | null> };

function FullScreenButton({ screen }: Props) {
  const isFullScreen = useSignal(false);
  useWindowEvents(["fullscreenchange"], () => {
    isFullScreen.value = document.fullscreenElement !== null;
  });
  const toggle = () => (isFullScreen.value ? document.exitFullscreen() : screen.current?.requestFullscreen());
  return (
    <Button hidden={!document.fullscreenEnabled} aria-pressed={isFullScreen.value} onClick={toggle}>
      Full screen
    </Button>
  );
}

export const Header = ({ screen }: Props) => (
  <div class="lesson-header">
    <div role="tablist" aria-label="Chapters">
      {Object.entries(CHAPTER_TITLES).map(([chapter, title]) => (
        <Button
          role="tab"
          aria-selected={chapter === lessonPosition.value.chapter}
          onClick={() => openStep(chapter as Chapter)}
        >
          {title}
        </Button>
      ))}
    </div>
    <div class="tools">
      <FullScreenButton screen={screen} />
      <Button onClick={share}>Share</Button>
      <Button onClick={closeLesson}>Close</Button>
    </div>
  </div>
);
