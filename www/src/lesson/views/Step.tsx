// Any step: its words, its picture and its code.
import { useSignal } from "@preact/signals";
import type { Ref } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { lessonPosition } from "../../state/lesson-position";
import { useSize } from "../../views/common/hooks";
import { numbers, step } from "../state";
import { CHAPTER_TITLES } from "../steps/chapters";
import { Code } from "./Code";
import { ReachTable } from "./ReachTable";
import { TrivialTruckHint } from "./TrivialTruckHint";
import "./pictures.css";

/** The size of the lesson's text at which a picture's unit is a pixel. */
const PLAIN_SIZE = 16;

function Picture() {
  const [box, width] = [useRef<HTMLDivElement>(null), useSignal(0)];
  useSize(box, (pixels) => {
    const size = Number.parseFloat(getComputedStyle(box.current as Element).fontSize);
    width.value = (pixels * PLAIN_SIZE) / size;
  });
  const { tableHighlight: marks, picture } = step.value ?? {};
  return (
    <div class="picture" role="figure" aria-label="The step's picture" ref={box}>
      {marks && numbers.value && <ReachTable lesson={numbers.value} marks={marks} width={width.value} />}
      {width.value > 0 && picture?.(width.value)}
    </div>
  );
}

export function Step({ headline }: { headline: Ref<HTMLHeadingElement> }) {
  const panel = useRef<HTMLDivElement>(null);
  const { name, chapter = lessonPosition.value.chapter, excerpt: listing, sentences } = step.value ?? {};
  useLayoutEffect(() => panel.current?.scrollTo(0, 0), [name, chapter]);
  return (
    <div class="step" role="tabpanel" aria-label={CHAPTER_TITLES[chapter]} tabIndex={0} ref={panel}>
      <h2 tabIndex={-1} aria-live="polite" aria-atomic="true" ref={headline}>
        {step.value?.headline ?? "Working it out…"}
      </h2>
      <p class="sentences">{sentences}</p>
      <div class="shown">
        <Picture />
        {listing && <Code {...listing} />}
      </div>
      {chapter !== "shuffle" && <TrivialTruckHint />}
    </div>
  );
}
