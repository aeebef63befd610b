// The whole page: its header, its four cards and its dialogs.
import type { ComponentChildren } from "preact";
import { isInputHidden } from "../../state/picture/page-layout";
import { isCardClosed } from "../../state/picture/truck";
import { Answer } from "../answer/Answer";
import { AfterFirstPaint } from "../common/AfterFirstPaint";
import { ErrorBoundary } from "../common/ErrorBoundary";
import { useKeepInPlace } from "../common/keep-in-place";
import { Dialogs } from "../dialogs/Dialogs";
import { DropZone } from "../input/DropZone";
import { Input } from "../input/Input";
import { Picture } from "../road/Picture";
import { TruckCard } from "../truck/TruckCard";
import { Header } from "./Header";
import { HighlightProvider } from "./HighlightProvider";
import { PrintView } from "./PrintView";
import "./page.css";

/** Puts an error's notice in a card, in the area of the page's grid where the failed card was. */
const cardIn = (gridArea: string) => (notice: ComponentChildren) => (
  <div class="card" style={{ gridArea }}>
    {notice}
  </div>
);

/** `children` is the lesson, which the visualizer does not import. */
export function Page({ children }: { children: ComponentChildren }) {
  useKeepInPlace();
  return (
    <div class={`page${isInputHidden.value ? " input-hidden" : ""}${isCardClosed.value ? " card-closed" : ""}`}>
      <ErrorBoundary name="The picture for printing">
        <PrintView />
      </ErrorBoundary>
      <ErrorBoundary name="The page's header">
        <Header />
      </ErrorBoundary>
      <HighlightProvider>
        <DropZone>
          <ErrorBoundary name="The answer" frame={cardIn("answer")}>
            <Answer />
          </ErrorBoundary>
          <ErrorBoundary name="The picture" frame={cardIn("picture")}>
            <Picture />
          </ErrorBoundary>
          <AfterFirstPaint>
            <ErrorBoundary name="The open truck" frame={cardIn("detail")}>
              <TruckCard />
            </ErrorBoundary>
          </AfterFirstPaint>
          <ErrorBoundary name="The editor" frame={cardIn("input")}>
            <Input />
          </ErrorBoundary>
        </DropZone>
      </HighlightProvider>
      <Dialogs />
      <ErrorBoundary name="The lesson">{children}</ErrorBoundary>
    </div>
  );
}
