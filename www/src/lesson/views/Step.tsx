// Shows the current step of the lesson: its headline and sentences, and under them its picture and its lines of C++.

import { useSignal } from "@preact/signals";
import type { Ref } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { lessonPosition } from "../../state/picture/lesson-position";
import { LinkButton } from "../../views/common/controls";
import { useSize } from "../../views/common/hooks";
import { Named } from "../../views/common/Named";
import { chooseCell, openStep, step } from "../state";
import { CHAPTER_TITLES } from "../steps/chapters";
import { withVariables } from "../steps/phrases";
import { Code } from "./Code";
import { LessonErrorBoundary } from "./LessonErrorBoundary";
import { TrivialTruckHint } from "./TrivialTruckHint";
import "./pictures.css";

/** At this font size, one unit of a picture is one pixel. With larger text, the picture is scaled up as much. */
const BASE_FONT_SIZE = 16;
const NARROW_SCREEN_HEIGHT = 340;

function Picture() {
  const container = useRef<HTMLDivElement>(null);
  /** The room for the picture, in its own units. The width is 0 until it has been measured. */
  const width = useSignal(0);
  const height = useSignal(0);
  useSize(container, (pixelWidth, pixelHeight) => {
    // On paper the picture keeps its size from the screen, and print.css scales it.
    if (matchMedia("print").matches) return;
    const { fontSize, contain } = getComputedStyle(container.current as Element);
    const unitsPerPixel = BASE_FONT_SIZE / Number.parseFloat(fontSize);
    width.value = pixelWidth * unitsPerPixel;
    // On a narrow screen the step scrolls, and the box is as tall as the picture in it.
    height.value = contain.includes("size") ? Math.floor(pixelHeight * unitsPerPixel) - 1 : NARROW_SCREEN_HEIGHT;
  });
  const sizeForPrinting = { "--picture-width": width.value, "--picture-height": height.value };
  return (
    <Named as="div" class="picture" role="figure" name="The step's picture" style={sizeForPrinting} ref={container}>
      {width.value > 0 && step.value?.picture(width.value, height.value, step.value.cell && chooseCell)}
    </Named>
  );
}

export function Step({ headline }: { headline: Ref<HTMLHeadingElement> }) {
  const panel = useRef<HTMLDivElement>(null);
  const { name, chapter = lessonPosition.value.chapter, excerpt, sentences, shortcut, isExercise } = step.value ?? {};
  useLayoutEffect(() => panel.current?.scrollTo(0, 0), [name, chapter]);
  return (
    <Named
      as="div"
      class={isExercise ? "step has-exercise" : "step"}
      role="tabpanel"
      name={CHAPTER_TITLES[chapter]}
      tabIndex={0}
      ref={panel}
    >
      <h2 tabIndex={-1} aria-live="polite" aria-atomic="true" ref={headline}>
        {withVariables(step.value?.headline ?? "Working it out…")}
      </h2>
      <p class="sentences">{withVariables(sentences)}</p>
      <div class="shown">
        <LessonErrorBoundary name="This step's picture">
          <Picture key={`${chapter} ${name}`} />
        </LessonErrorBoundary>
        {excerpt && <Code {...excerpt} />}
      </div>
      {shortcut ? (
        <p class="shortcut">
          {`${shortcut.words} `}
          <LinkButton onClick={() => openStep(shortcut.chapter)}>{shortcut.link}</LinkButton>
        </p>
      ) : (
        chapter !== "shuffle" && <TrivialTruckHint />
      )}
    </Named>
  );
}
